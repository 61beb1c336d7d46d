package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The streams of one market and the types of their events, in terms that suit any language. */
final class EventCatalog {
    /** The name of the union of account events. */
    static final String USER_EVENT = "UserEvent";

    static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    enum Kind {
        TEXT,
        DECIMAL,
        FLAG,
        /** A whole number that a double holds, such as a time. */
        COUNT,
        ID,
        ENUM,
        OBJECT,
        /** An object that may come wrapped in an array. */
        LONE_OBJECT,
        LIST
    }

    /** The name is that of an enumeration or an object. Only a list has an item. */
    record ValueType(Kind kind, String name, Optional<ValueType> item) {}

    /** The keys are wire names, the current one first; or a position. */
    record Field(String name, List<JsonNode> keys, ValueType type, boolean required, JsonNode schema) {
        Optional<String> constant() {
            return Optional.ofNullable(schema.path("const").textValue());
        }

        String about() {
            String none = schema.has("x-none")
                    ? " " + String.join(" or ", Trees.texts(schema.get("x-none"))) + " means none."
                    : "";
            String unit = schema.has("x-time")
                    ? " In " + schema.get("x-time").asText().replace('-', ' ') + "."
                    : "";
            return EventCatalog.about(schema) + unit + none + " On the wire, `"
                    + keys.get(0).asText() + "`.";
        }
    }

    record Shape(String name, String about, List<Field> fields) {}

    record Channel(String id, String about, String address, Map<String, JsonNode> parameters, ValueType event) {}

    final Map<String, JsonNode> enumerations = new LinkedHashMap<>();

    /** Each comes after those that it holds. */
    final Map<String, Shape> shapes = new LinkedHashMap<>();

    /** The names of account events' shapes, by the value of {@link #discriminator}. */
    final Map<String, String> userEvents = new LinkedHashMap<>();

    final List<Channel> channels = new ArrayList<>();
    final String title;
    final String discriminator;

    private final JsonNode document;

    /** Takes a document that has no notes yet. */
    EventCatalog(JsonNode document) {
        this.document = document;
        title = document.at("/info/title").asText();
        discriminator = document.findPath("x-discriminator").asText();
        document.path("channels").forEachEntry(this::addChannel);
    }

    static String about(JsonNode described) {
        return described.path("description").asText().strip().replaceAll("\\s+", " ");
    }

    private void addChannel(String id, JsonNode channel) {
        List<JsonNode> payloads = channel.path("messages")
                .valueStream()
                .map(message -> Trees.resolve(document, message).path("payload"))
                .toList();
        ValueType event;
        if (channel.has("x-discriminator")) {
            payloads.forEach(payload -> userEvents.put(
                    Trees.resolve(document, payload)
                            .at("/properties/" + discriminator + "/const")
                            .asText(),
                    type(payload).name()));
            event = new ValueType(Kind.OBJECT, USER_EVENT, Optional.empty());
        } else if (channel.has("x-stream")) {
            event = type(payloads.get(0));
        } else {
            return;
        }
        String address = channel.path("address").asText();
        Map<String, JsonNode> parameters = new LinkedHashMap<>();
        PLACEHOLDER
                .matcher(address)
                .results()
                .forEach(name -> parameters.put(name.group(1), channel.at("/parameters/" + name.group(1))));
        channels.add(new Channel(id, channel.path("summary").asText(), address, parameters, event));
    }

    private ValueType type(JsonNode node) {
        JsonNode schema = Trees.resolve(document, node);
        String name = Trees.schemaName(node);
        Kind kind = kind(schema);
        if (kind == Kind.ENUM) {
            enumerations.put(name, schema);
        } else if (kind == Kind.OBJECT && !shapes.containsKey(name)) {
            shapes.put(name, new Shape(name, about(schema), fields(schema)));
        }
        return new ValueType(
                kind == Kind.OBJECT && isAlso(node, "array") ? Kind.LONE_OBJECT : kind,
                name,
                kind == Kind.LIST ? Optional.of(type(schema.path("items"))) : Optional.empty());
    }

    private static Kind kind(JsonNode schema) {
        if (schema.has("properties") || schema.has("x-tuple")) {
            return Kind.OBJECT;
        }
        if (schema.has("x-extensible-enum")) {
            return Kind.ENUM;
        }
        JsonNode type = schema.path("type").isArray() ? schema.at("/type/0") : schema.path("type");
        return switch (schema.path("format").asText(type.asText())) {
            case "array" -> Kind.LIST;
            case "decimal-string", "number" -> Kind.DECIMAL;
            case "boolean-string", "boolean" -> Kind.FLAG;
            case "int32" -> Kind.COUNT;
            case "integer-string", "int64", "integer" -> schema.has("x-time") ? Kind.COUNT : Kind.ID;
            default -> Kind.TEXT;
        };
    }

    private List<Field> fields(JsonNode schema) {
        List<Field> fields = new ArrayList<>();
        for (JsonNode position : schema.path("x-tuple")) {
            JsonNode index = Trees.object().numberNode(fields.size());
            fields.add(new Field(position.path("name").asText(), List.of(index), type(position), true, position));
        }
        List<String> required = Trees.texts(schema.path("required"));
        schema.path("properties").forEachEntry((key, field) -> {
            List<JsonNode> keys = Stream.concat(
                            Stream.of(Trees.object().textNode(key)),
                            field.path("x-aliases").valueStream())
                    .toList();
            boolean isAlwaysThere = required.contains(key)
                    && !field.has("x-legacy-absent")
                    && !field.path("type").isArray()
                    && !isAlso(field, "empty-string");
            fields.add(new Field(field.path("x-name").asText(key), keys, type(field), isAlwaysThere, field));
        });
        fields.removeIf(field -> field.schema().has("x-unused"));
        return fields;
    }

    private static boolean isAlso(JsonNode field, String form) {
        return Trees.texts(field.path("x-also-types")).contains(form);
    }
}
