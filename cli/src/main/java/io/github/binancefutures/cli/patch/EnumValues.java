package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.TextNode;
import io.github.binancefutures.cli.patch.SpecSources.Place;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Adds values to an enumeration, each with a description and, where it makes no constant, a name. */
final class EnumValues {
    /** A value that is safe in YAML, in Java and in a comment. */
    static final Pattern VALUE = Pattern.compile("\\w[\\w .+-]{0,47}");

    private static final String NAMES = "x-enum-names";
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private EnumValues() {}

    static String keyIn(JsonNode schema) {
        return SpecSources.partWith("enum", schema).isMissingNode() ? "x-extensible-enum" : "enum";
    }

    static void add(Edits edits, Place place, JsonNode schema, Collection<String> values) {
        String key = keyIn(schema);
        Set<String> constants = new HashSet<>();
        schema.path(key)
                .forEach(known ->
                        constants.add(schema.path(NAMES).path(known.asText()).asText(constant(known.asText()))));
        boolean isNumeric = schema.path("type").asText().equals("integer");
        int undescribed = schema.path(key).size()
                + values.size()
                - schema.path("x-enum-descriptions").size();
        for (String value : values) {
            edits.append(place, key, isNumeric ? NODES.numberNode(Long.parseLong(value)) : TextNode.valueOf(value));
            if (schema.has("x-enum-descriptions") && undescribed-- > 0) {
                edits.append(place, "x-enum-descriptions", TextNode.valueOf("Its meaning is not known yet."));
            }
            if (!schema.path(NAMES).has(value)
                    && (!Character.isLetter(value.charAt(0)) || !constants.add(constant(value)))) {
                name(edits, place, value, constants);
            }
        }
        edits.markUnverified(place, "Seen in traffic only: " + String.join(", ", values) + ".");
    }

    private static void name(Edits edits, Place place, String value, Set<String> constants) {
        String base = "UNNAMED_" + constant(value);
        String name = base;
        for (int count = 2; !constants.add(name); count++) {
            name = base + "_" + count;
        }
        if (edits.has(place.at(NAMES))) {
            edits.put(place.at(NAMES), value, TextNode.valueOf(name));
        } else {
            edits.put(place, NAMES, NODES.objectNode().put(value, name));
        }
    }

    private static String constant(String value) {
        return value.replaceAll("(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+", "_").toUpperCase(Locale.ROOT);
    }
}
