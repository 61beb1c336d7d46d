package io.github.binancefutures.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.cli.common.BundledDocument;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A document as plain JSON, so that drift is judged by the spec and not by code made from it. Not thread-safe. */
final class SpecDocument {
    private final JsonNode root;
    private final IdentityHashMap<JsonNode, JsonNode> resolved = new IdentityHashMap<>();
    private final Map<String, JsonNode> operations = new LinkedHashMap<>();
    private final Map<String, Set<String>> namesByAlias = new HashMap<>();

    SpecDocument(JsonNode root) {
        this.root = root;
        new BundledDocument(root).routes().forEach(route -> operations.put(route.id(), route.node()));
        for (JsonNode properties : root.at("/components/schemas").findValues("properties")) {
            properties.forEachEntry((field, schema) -> schema.path("x-aliases")
                    .forEach(alias -> namesByAlias
                            .computeIfAbsent(alias.asText(), unused -> new HashSet<>())
                            .add(field)));
        }
    }

    /** Tells whether a value, or any element of an array, has this text. */
    static boolean lists(JsonNode values, String text) {
        for (JsonNode value : values) {
            if (value.asText().equals(text)) {
                return true;
            }
        }
        return values.isValueNode() && values.asText().equals(text);
    }

    /** Returns the node at a JSON pointer, or a missing node. */
    JsonNode at(String pointer) {
        return root.at(pointer);
    }

    /** Returns the REST operations by id, in the document's order. */
    Map<String, JsonNode> operations() {
        return operations;
    }

    JsonNode replySchema(String operationId) {
        JsonNode operation = Objects.requireNonNull(operations.get(operationId), operationId);
        return resolve(operation.at("/responses/200")).at("/content/application~1json/schema");
    }

    /** Returns the fields that are also read under this name. */
    Set<String> namesOf(String alias) {
        return namesByAlias.getOrDefault(alias, Set.of());
    }

    /** Follows a reference and merges {@code allOf}. The node's own keys win, and {@code title} is a schema's name. */
    JsonNode resolve(JsonNode node) {
        if (!node.has("$ref") && !node.has("allOf")) {
            return node;
        }
        JsonNode known = resolved.get(node);
        if (known != null) {
            return known;
        }
        ObjectNode merged = JsonNodeFactory.instance.objectNode();
        if (node.has("$ref")) {
            String pointer = node.get("$ref").asText().substring(1);
            merge(resolve(root.requiredAt(pointer)), merged);
            merged.put("title", pointer.substring(pointer.lastIndexOf('/') + 1));
        } else {
            node.get("allOf").forEach(part -> merge(resolve(part), merged));
            merge(node, merged);
            merged.remove("allOf");
        }
        resolved.put(node, merged);
        return merged;
    }

    private static void merge(JsonNode part, ObjectNode into) {
        part.forEachEntry((key, value) -> {
            if (key.equals("properties")) {
                into.withObjectProperty(key).setAll((ObjectNode) value);
            } else if (key.equals("required") && value.isArray()) {
                into.withArrayProperty(key).addAll((ArrayNode) value);
            } else {
                into.set(key, value);
            }
        });
    }
}
