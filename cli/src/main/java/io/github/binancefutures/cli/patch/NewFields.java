package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.cli.patch.Shape.Form;
import io.github.binancefutures.cli.patch.SpecSources.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Writes optional fields for what was seen, by the spec's conventions, so that the generator takes them. */
final class NewFields {
    private static final Pattern GOOD_NAME = Pattern.compile("[a-z][A-Za-z0-9]{2,}");
    /** What every model or builder has a method for already. */
    private static final Pattern TAKEN_NAME = Pattern.compile("build(er)?|to[A-Z].*|unknownFields|extraParameters|async"
            + "|withHeaders|self|create|clone|finalize|getClass|hashCode|notify(All)?|wait|equals");

    private static final Pattern TIME_KEY = Pattern.compile("[ETt]|(?i).*(time|date|stamp).*");
    private static final String DESCRIPTION = "Its meaning is not known yet.";
    private static final String EVIDENCE = "Seen in traffic only. Its type is inferred from those values.";

    private final Edits edits;

    NewFields(Edits edits) {
        this.edits = edits;
    }

    /** Adds fields to the schema that is written at a place. */
    void add(Place place, JsonNode schema, Map<String, Shape> fields) {
        Set<String> names = new HashSet<>();
        schema.path("properties")
                .forEachEntry((key, field) -> names.add(field.path("x-name").asText(key)));
        properties(place.file(), fields, names)
                .forEachEntry((key, field) -> edits.put(place.at("properties"), key, field));
    }

    private ObjectNode properties(Path file, Map<String, Shape> fields, Set<String> names) {
        ObjectNode properties = JsonNodeFactory.instance.objectNode();
        fields.forEach((key, shape) -> {
            ObjectNode field = properties.putObject(key);
            String name = nameFor(key, names);
            if (!name.equals(key)) {
                field.put("x-name", name);
            }
            field.setAll(typeOf(shape, key, file));
            field.put("description", DESCRIPTION).put(Edits.UNVERIFIED, EVIDENCE);
        });
        return properties;
    }

    private ObjectNode typeOf(Shape shape, String key, Path file) {
        ObjectNode type = JsonNodeFactory.instance.objectNode();
        if (shape.has(Form.OBJECT)) {
            type.putArray("allOf").addObject().put("$ref", schemaFileFor(shape, key, file));
        } else if (shape.has(Form.ARRAY)) {
            ObjectNode items = typeOf(shape.items(), key, file);
            type.put("type", "array")
                    .set("items", items.size() == 1 && items.has("allOf") ? items.at("/allOf/0") : items);
        } else {
            describeScalar(shape, key, type);
        }
        return shape.has(Form.NULL) ? type.put("nullable", true) : type;
    }

    /** Takes the widest form as the type, and notes the others. */
    private static void describeScalar(Shape shape, String key, ObjectNode type) {
        boolean isBare = shape.hasInteger() || shape.has(Form.NUMBER);
        boolean isText = shape.has(Form.TEXT)
                || (shape.has(Form.BOOLEAN) && (isBare || shape.has(Form.WHOLE_TEXT) || shape.has(Form.DECIMAL_TEXT)));
        List<String> others = new ArrayList<>();
        if (isText
                || shape.has(Form.DECIMAL_TEXT)
                || shape.has(Form.WHOLE_TEXT)
                || !(isBare || shape.has(Form.BOOLEAN))) {
            type.put("type", "string");
            if (!isText && (shape.has(Form.DECIMAL_TEXT) || shape.has(Form.NUMBER))) {
                type.put("format", "decimal-string");
            }
            if (isBare) {
                others.add(shape.has(Form.NUMBER) ? "number" : "integer");
            }
            if (shape.has(Form.BOOLEAN)) {
                others.add("boolean");
            }
        } else if (shape.has(Form.BOOLEAN) || shape.has(Form.NUMBER)) {
            type.put("type", shape.has(Form.BOOLEAN) ? "boolean" : "number");
        } else {
            type.put("type", "integer").put("format", "int64");
            if (shape.has(Form.EPOCH_MILLIS)
                    && !shape.has(Form.INTEGER)
                    && TIME_KEY.matcher(key).matches()) {
                type.put("x-time", "epoch-millis");
            }
        }
        if (shape.has(Form.EMPTY_TEXT)
                && (type.has("format") || !type.get("type").asText().equals("string"))) {
            others.add("empty-string");
        }
        others.forEach(other -> type.withArrayProperty("x-also-types").add(other));
    }

    /** Every object has a file of its own. Returns the reference to it from the file that holds its field. */
    private String schemaFileFor(Shape shape, String key, Path from) {
        String base = capitalized(SpecSources.nameOf(from)) + capitalized(key);
        String name = base;
        for (int count = 2; edits.hasSchema(name); count++) {
            name = base + count;
        }
        Path schemas = Path.of("shared/schemas");
        Path file = from.startsWith(schemas) ? from.resolveSibling(name + ".yaml") : schemas.resolve(name + ".yaml");
        ObjectNode schema = JsonNodeFactory.instance.objectNode().put("type", "object");
        schema.put("description", DESCRIPTION).put(Edits.UNVERIFIED, EVIDENCE);
        schema.set("properties", properties(file, shape.fields(), new HashSet<>()));
        edits.create(file, schema);
        return Objects.requireNonNull(from.getParent())
                .relativize(file)
                .toString()
                .replace('\\', '/');
    }

    /** An abbreviation, or a key that makes no Java method, gets a name that shows that it awaits a better one. */
    private static String nameFor(String key, Set<String> names) {
        boolean isGood = GOOD_NAME.matcher(key).matches()
                && SourceVersion.isName(key)
                && !TAKEN_NAME.matcher(key).matches();
        if (isGood && names.add(key)) {
            return key;
        }
        String base = "unnamed" + (Character.isUpperCase(key.charAt(0)) ? "Upper" : "") + capitalized(key);
        String name = base;
        for (int count = 2; !names.add(name); count++) {
            name = base + count;
        }
        return name;
    }

    private static String capitalized(String words) {
        return Pattern.compile("(?:^|[_-]+)([A-Za-z0-9]?)")
                .matcher(words)
                .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT));
    }
}
