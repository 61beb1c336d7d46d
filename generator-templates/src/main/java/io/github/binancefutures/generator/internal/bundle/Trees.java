package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** Ways through a bundled document. */
final class Trees {
    static final String SCHEMAS = "#/components/schemas/";

    private Trees() {}

    static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    static ObjectNode reference(String schema) {
        return object().put("$ref", SCHEMAS + schema);
    }

    /** Every object in the tree, outer ones first. */
    static List<ObjectNode> objects(JsonNode tree) {
        List<ObjectNode> found = new ArrayList<>();
        collect(tree, found);
        return found;
    }

    private static void collect(JsonNode node, List<ObjectNode> found) {
        if (node instanceof ObjectNode object) {
            found.add(object);
        }
        node.forEach(child -> collect(child, found));
    }

    /** Follows a reference, also one that is wrapped in an {@code allOf} to carry a description. */
    static JsonNode resolve(JsonNode document, JsonNode node) {
        if (node.has("$ref")) {
            return resolve(document, document.at(node.get("$ref").asText().substring(1)));
        }
        return node.path("allOf").size() == 1 ? resolve(document, node.at("/allOf/0")) : node;
    }

    /** The name of the schema that a node refers to, wrapped or not. Empty if it is no reference. */
    static String schemaName(JsonNode node) {
        return (node.has("allOf") ? node.at("/allOf/0") : node)
                .path("$ref")
                .asText()
                .replace(SCHEMAS, "");
    }

    /** A scalar as text, with a number in plain notation. */
    static String text(JsonNode scalar) {
        return scalar.isNumber() ? scalar.decimalValue().toPlainString() : scalar.asText();
    }

    static List<String> texts(JsonNode array) {
        return array.valueStream().map(Trees::text).toList();
    }
}
