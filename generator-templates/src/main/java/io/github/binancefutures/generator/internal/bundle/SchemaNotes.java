package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;

/** Says in the descriptions of schemas and parameters what their {@code x-} keys hold: positions, values and batch items. */
final class SchemaNotes {
    private SchemaNotes() {}

    static void addTo(JsonNode document) {
        List<ObjectNode> lists = Trees.objects(document).stream()
                .filter(node -> node.has("x-json-array"))
                .toList();
        lists.forEach(list -> Notes.append(list, jsonArray(document, list.get("x-json-array"))));
        for (JsonNode schema : document.at("/components/schemas")) {
            if (schema instanceof ObjectNode described) {
                Notes.append(
                        described, List.of(positions(schema), knownValues(schema), rules(schema), unverified(schema)));
            }
        }
    }

    static String positions(JsonNode schema) {
        JsonNode tuple = schema.path("x-tuple");
        return Words.list(
                "Positions",
                IntStream.range(0, tuple.size())
                        .mapToObj(i -> "[" + i + "] "
                                + Words.code(tuple.get(i).path("name").asText()) + " (" + form(tuple.get(i)) + "): "
                                + tuple.get(i).path("description").asText())
                        .toList());
    }

    static String rules(JsonNode holder) {
        return Words.list(
                "Rules",
                holder.path("x-rules").valueStream().map(RuleSentence::of).toList());
    }

    static String unverified(JsonNode node) {
        return node.has("x-unverified")
                ? "**Unverified.** " + node.get("x-unverified").asText()
                : "";
    }

    private static String knownValues(JsonNode schema) {
        List<String> values = Trees.texts(schema.path("x-extensible-enum"));
        return Words.list(
                "Known values",
                IntStream.range(0, values.size())
                        .mapToObj(i -> Words.code(values.get(i)) + ": "
                                + schema.path("x-enum-descriptions").path(i).asText())
                        .toList());
    }

    private static List<String> jsonArray(JsonNode document, JsonNode array) {
        JsonNode item = Trees.resolve(document, array.path("items"));
        List<String> required = Trees.texts(item.path("required"));
        List<String> fields = item.path("properties")
                .propertyStream()
                .map(field -> Words.code(field.getKey()) + " (" + form(Trees.resolve(document, field.getValue()))
                        + (required.contains(field.getKey()) ? ", required" : "") + "): "
                        + field.getValue().path("description").asText())
                .toList();
        String size = array.has("maxItems") ? "up to " + array.get("maxItems") + " " : "";
        return List.of(
                "A JSON array of " + size + item.path("type").asText() + "s.",
                Words.list("Fields of an item", fields),
                rules(item));
    }

    private static String form(JsonNode schema) {
        if (schema.has("enum")) {
            return Words.codes(Trees.texts(schema.get("enum")), "or");
        }
        if (schema.has("x-time")) {
            return schema.get("x-time")
                    .asText()
                    .replace("-millis", " milliseconds")
                    .replace('-', ' ');
        }
        String format = schema.path("format").asText();
        return format.endsWith("-string")
                ? format.replace("-string", " in a string")
                : schema.path("type").asText();
    }
}
