package io.github.binancefutures.mock.internal.stream;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.connection.ConnectionRules;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.KeyForm;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.mock.internal.spec.SpecDocument;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one market's AsyncAPI document says of names, routes, speeds and limits. */
final class StreamCatalogue {
    /** The id of the user stream's channel, and the name by which faults aim at it. */
    static final String USER_DATA = KeyForm.ANY;

    private static final Pattern NAME_PART = Pattern.compile("\\{(\\w+)}|[^{]+");
    private static final Map<Market, StreamCatalogue> BUNDLED =
            Stream.of(Market.values()).collect(Collectors.toUnmodifiableMap(market -> market, StreamCatalogue::new));

    private final SpecDocument document;
    private final List<Template> templates = new ArrayList<>();
    private final Set<String> routes = new HashSet<>();

    private record Template(String id, JsonNode channel, Pattern pattern, boolean isNarrow) {}

    private StreamCatalogue(Market market) {
        document = SpecDocument.load(market.id() + "-streams");
        document.root().path("channels").forEachEntry((id, channel) -> {
            routes.add(channel.path("x-route").asText());
            if (channel.has("x-stream")) {
                templates.add(template(id, channel));
            }
        });
        // A name that fits two streams belongs to the one with a pattern.
        templates.sort(Comparator.comparing(template -> !template.isNarrow()));
    }

    static StreamCatalogue of(Market market) {
        return requireNonNull(BUNDLED.get(market));
    }

    Optional<StreamName> find(String name) {
        for (Template template : templates) {
            Matcher parts = template.pattern().matcher(name);
            if (parts.matches()) {
                Map<String, String> parameters = new HashMap<>();
                template.channel()
                        .path("parameters")
                        .forEachEntry((key, unused) -> parameters.put(key, parts.group(key)));
                return template.channel()
                        .path("x-speeds")
                        .valueStream()
                        .filter(speed -> speed.path("suffix").asText().equals(parameters.getOrDefault("speed", "")))
                        .filter(speed -> !speed.path("x-legacy").asBoolean())
                        .map(speed ->
                                Duration.parse(speed.path("period").asText()).toMillis())
                        .map(period -> new StreamName(
                                name,
                                template.id(),
                                template.channel().path("x-route").asText(),
                                period,
                                parameters))
                        .findFirst();
            }
        }
        return Optional.empty();
    }

    boolean hasRoute(String route) {
        return routes.contains(route);
    }

    String userRoute() {
        return document.root().path("channels").path(USER_DATA).path("x-route").asText();
    }

    ConnectionRules rules() {
        return ConnectionRules.read(limits());
    }

    int maxStreams() {
        return limits().path("maxStreams").asInt();
    }

    Duration listenKeyLifetime() {
        return Duration.parse(limits().path("listenKeyLifetime").asText());
    }

    private JsonNode limits() {
        return document.root().path("x-connection");
    }

    private Template template(String id, JsonNode channel) {
        StringBuilder regex = new StringBuilder();
        boolean isNarrow = false;
        Matcher part = NAME_PART.matcher(channel.path("x-stream").asText());
        while (part.find()) {
            if (part.group(1) == null) {
                regex.append(Pattern.quote(part.group()));
                continue;
            }
            JsonNode parameter = document.resolve(channel.path("parameters").path(part.group(1)));
            isNarrow |= parameter.has("x-pattern");
            String values = parameter.has("enum")
                    ? MockJson.texts(parameter.get("enum")).stream()
                            .map(Pattern::quote)
                            .collect(Collectors.joining("|"))
                    : parameter.path("x-pattern").asText("[^@!]+");
            regex.append("(?<").append(part.group(1)).append('>').append(values).append(')');
        }
        return new Template(id, channel, Pattern.compile(regex.toString()), isNarrow);
    }
}
