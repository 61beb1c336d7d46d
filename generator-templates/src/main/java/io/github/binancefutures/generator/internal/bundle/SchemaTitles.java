package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;

/** Gives a {@code title} to each schema of an AsyncAPI document of which a generator makes a type. */
final class SchemaTitles {
    private SchemaTitles() {}

    static void addTo(JsonNode document) {
        document.at("/components/schemas").forEachEntry((name, schema) -> name(schema, name));
        document.at("/components/messages").forEachEntry((name, message) -> namePayload(message, name));
        document.path("channels").forEachEntry((id, channel) -> {
            name(channel.at("/bindings/ws/query"), Words.pascalCase(id) + "Query");
            // Each method of the WebSocket API calls its messages "request" and "reply".
            boolean isMethod = channel.path("messages").has("request");
            channel.path("messages")
                    .forEachEntry((name, message) -> namePayload(message, isMethod ? id + " " + name : name));
        });
    }

    private static void namePayload(JsonNode message, String name) {
        name(message.path("payload"), Words.pascalCase(name) + "Payload");
    }

    private static void name(JsonNode node, String title) {
        if (!(node instanceof ObjectNode schema) || schema.has("$ref")) {
            return;
        }
        if (!isPlainValue(schema)) {
            schema.putIfAbsent("title", schema.textNode(title));
        }
        schema.path("properties")
                .forEachEntry((key, field) -> name(
                        field, title + Words.pascalCase(field.path("x-name").asText(key))));
        name(schema.path("items"), title + "Item");
        JsonNode parts = schema.has("oneOf") ? schema.get("oneOf") : schema.path("items");
        for (int i = 0; parts.isArray() && i < parts.size(); i++) {
            name(parts.get(i), title + (i + 1));
        }
    }

    private static boolean isPlainValue(JsonNode schema) {
        return schema.path("type").asText().matches("string|integer|number|boolean|null")
                && !schema.has("const")
                && !schema.has("enum")
                && !schema.has("x-extensible-enum");
    }
}
