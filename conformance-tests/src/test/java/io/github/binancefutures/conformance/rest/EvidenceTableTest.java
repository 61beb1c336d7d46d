package io.github.binancefutures.conformance.rest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.spec.WebSocketApi;
import io.github.binancefutures.runtime.internal.stream.StreamKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Keeps the manual honest about which parts of the spec have met real traffic. */
@Tag("recordings")
class EvidenceTableTest {
    @Test
    void manualCountsWhatTheRecordingsAndDocumentsShow() throws IOException {
        Set<String> recorded = shownBy(Recordings.files(name -> !name.contains("retyped")).stream()
                .flatMap(file -> Recordings.linesOf(file).stream()));
        Set<String> documented =
                shownBy(Trees.resource("/documented/examples.jsonl").lines());
        StringBuilder table = new StringBuilder();
        for (Market market : Market.values()) {
            partsOf(market).forEach((part, names) -> {
                List<String> keys =
                        names.stream().map(name -> market.id() + " " + name).toList();
                long real = keys.stream().filter(recorded::contains).count();
                long example = keys.stream()
                        .filter(key -> !recorded.contains(key) && documented.contains(key))
                        .count();
                table.append("| `%s` %s | %s | %s | %s | %s |\n"
                        .formatted(market.id(), part, keys.size(), real, example, keys.size() - real - example));
            });
        }

        assertThat(Files.readString(Path.of(System.getProperty("project.root"), "docs", "checking.md"))
                        .replace("\r", "")
                        .lines()
                        .filter(line -> line.matches("\\| `(usdm|coinm)`.*")))
                .containsExactlyElementsOf(table.toString().lines().toList());
    }

    private static Map<String, List<String>> partsOf(Market market) {
        JsonNode streams =
                Trees.parse(Trees.resource("/io/github/binancefutures/spec/" + market.id() + "-streams.json"));
        Map<String, List<String>> parts = new LinkedHashMap<>();
        parts.put("REST operations", Registries.operations(market).operationIds());
        parts.put(
                "market streams",
                Registries.streams(market).kinds().stream()
                        .map(StreamKind::template)
                        .toList());
        parts.put(
                "user events",
                streams.at("/channels/userData/messages")
                        .valueStream()
                        .map(message ->
                                streams.at(message.at("/payload/$ref").asText().substring(1)))
                        .map(schema -> schema.at("/properties/e/const").asText())
                        .toList());
        WebSocketApi api = Registries.webSocketApi(market);
        parts.put(
                "WebSocket API methods",
                Stream.concat(api.methods().values().stream(), api.sessionMethods().values().stream())
                        .map(WebSocketApi.Method::name)
                        .toList());
        return parts;
    }

    /** An error or an empty list shows nothing of a reply's shape, so it does not count. */
    private static Set<String> shownBy(Stream<String> lines) {
        return lines.map(Trees::parse)
                .filter(line -> line.path("status").asInt(200) == 200
                        && !line.get("body").asText().equals("[]"))
                .map(line -> line.get("market").asText() + " " + nameOf(line))
                .collect(Collectors.toSet());
    }

    private static String nameOf(JsonNode line) {
        Market market = Market.valueOf(line.get("market").asText().toUpperCase(Locale.ROOT));
        return switch (line.get("kind").asText()) {
            case "rest" -> SpecOperation.of(line).id();
            case "stream" ->
                Registries.streams(market)
                        .kindOf(line.get("stream").asText())
                        .orElseThrow()
                        .template();
            case "user" -> Trees.parse(line.get("body").asText()).path("e").asText();
            default -> line.path("method").asText();
        };
    }
}
