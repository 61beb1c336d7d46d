package io.github.binancefutures.interop;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Frames for the generated event types: every example of both markets, and some that are hard to read. */
final class EventCases {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .build();
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");
    private static final String TICK = """
            {"u":%s,"E":1,"T":2,"s":"BTCUSDT","b":"0.00000010","B":"2","a":"3","A":"4","new":[1]}""";

    private final List<Map<String, Object>> inputs = new ArrayList<>();
    private final List<Consumer<JsonNode>> checks = new ArrayList<>();

    private EventCases() {}

    /** The program takes the file of cases as its last argument, and prints one result a line. */
    static void assertAreReadBy(Command program) throws IOException, InterruptedException {
        EventCases cases = new EventCases();
        Path folder = Published.folder();
        for (String market : Published.MARKETS) {
            cases.addExamples(
                    market,
                    JSON.readTree(folder.resolve(market + "-streams.json").toFile()));
        }
        cases.addHardFrames();
        Path file = folder.resolve("event-cases.json");
        JSON.writeValue(file.toFile(), cases.inputs);

        List<String> results = program.and(file.toString()).run().lines().toList();

        assertThat(results).hasSameSizeAs(cases.checks).hasSizeGreaterThan(50);
        for (int i = 0; i < results.size(); i++) {
            cases.checks.get(i).accept(JSON.readTree(results.get(i)));
        }
    }

    private void add(String market, String channel, List<String> values, String frame, Consumer<JsonNode> check) {
        inputs.add(Map.of("market", market, "channel", channel, "values", values, "frame", frame));
        checks.add(check);
    }

    private void addHardFrames() {
        add("usdm", "bookTicker", List.of("币安USDT"), TICK.formatted(ExactValues.ORDER_ID), result -> {
            assertThat(result.path("path").asText()).isEqualTo("/public/ws/%E5%B8%81%E5%AE%89usdt@bookTicker");
            assertThat(field(result.path("event"), "lastUpdateId").asText()).isEqualTo(ExactValues.ORDER_ID);
            assertThat(field(result.path("event"), "bidPrice").asText()).isEqualTo("0.00000010");
        });
        add(
                "usdm",
                "bookTicker",
                List.of("BTCUSDT"),
                TICK.formatted("null"),
                result -> assertThat(result.path("error").asText()).contains("lacks the field \"u\""));
        add(
                "coinm",
                "userData",
                List.of("KEY"),
                "{\"e\":\"FROM_THE_FUTURE\",\"x\":7}",
                result -> assertThat(result.at("/event/wire/x").asInt()).isEqualTo(7));
    }

    private void addExamples(String market, JsonNode document) {
        document.path("channels").forEachEntry((id, channel) -> {
            if (!channel.has("x-stream") && !channel.has("x-discriminator")) {
                return;
            }
            List<String> values = new ArrayList<>();
            String path = PLACEHOLDER.matcher(channel.path("address").asText()).replaceAll(name -> {
                values.add(
                        channel.at("/parameters/" + name.group(1) + "/enum/0").asText("x"));
                return values.get(values.size() - 1);
            });
            for (JsonNode message : channel.path("messages")) {
                for (JsonNode example : message.path("examples")) {
                    add(market, id, values, example.path("payload").toString(), result -> {
                        assertThat(result.path("path").asText())
                                .as("%s: %s", id, result)
                                .isEqualTo(path);
                        assertHolds(document, message.path("payload"), example.path("payload"), result.path("event"));
                    });
                }
            }
        });
    }

    /** Each value on the wire is in the event, under the spec's name for it. */
    private static void assertHolds(JsonNode document, JsonNode node, JsonNode wire, JsonNode event) {
        JsonNode schema = node;
        while (schema.has("$ref") || schema.has("allOf")) {
            schema = document.at(schema.findPath("$ref").asText().substring(1));
        }
        if (schema.has("properties")) {
            schema.get("properties").forEachEntry((key, field) -> {
                if (wire.has(key) && !field.has("x-unused")) {
                    assertHolds(
                            document,
                            field,
                            wire.get(key),
                            field(event, field.path("x-name").asText(key)));
                }
            });
        } else if (wire.isArray()) {
            for (int i = 0; i < wire.size(); i++) {
                JsonNode position = schema.path("x-tuple").path(i);
                JsonNode item =
                        position.isObject() ? field(event, position.path("name").asText()) : event.path(i);
                assertHolds(document, position.isObject() ? position : schema.path("items"), wire.get(i), item);
            }
        } else {
            assertThat(event.asText("")).as("%s", node).isEqualTo(wire.asText(""));
        }
    }

    /** In camel case or in snake case. */
    private static JsonNode field(JsonNode event, String name) {
        return event.propertyStream()
                .filter(entry -> entry.getKey().replace("_", "").equalsIgnoreCase(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(JSON.missingNode());
    }
}
