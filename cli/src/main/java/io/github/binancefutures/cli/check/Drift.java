package io.github.binancefutures.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.cli.patch.Repair;
import io.github.binancefutures.cli.sdk.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks a message beside its schema, and finds what the spec did not foresee. */
final class Drift {
    /** What a message is judged in: the document with its schema, its market, and the HTTP status that it came with. */
    record Setting(Spec spec, SpecDocument document, String market, int status) {}

    /** Where a value is. The label tells the positions of a tuple apart, since repeats are grouped without their indexes. */
    private record Spot(String path, String label, boolean isRequired) {
        static Spot required(String path) {
            return new Spot(path, "", true);
        }
    }

    private final Setting setting;
    private final SpecDocument document;
    private final List<Finding> findings = new ArrayList<>();

    private Drift(Setting setting) {
        this.setting = setting;
        document = setting.document();
    }

    static List<Finding> of(@Nullable Object message, JsonNode schema, Setting setting) {
        Drift drift = new Drift(setting);
        drift.visit(message, schema, Spot.required(Finding.ROOT));
        return drift.findings;
    }

    /** A repair names the schema as it is written, before its parts are merged. */
    private void visit(@Nullable Object value, JsonNode written, Spot spot) {
        JsonNode schema = document.resolve(written);
        if (schema.path("x-empty-object").asBoolean() && Map.of().equals(value)) {
            return;
        }
        if (schema.has("oneOf")) {
            visitNearest(value, schema.get("oneOf"), spot);
        } else if (!WireForms.fits(value, schema)) {
            findings.add(wrongForm(value, WireForms.describeSchema(schema), spot)
                    .mendedBy(new Repair.OtherForm(written, value, spot.isRequired())));
        } else if (value instanceof Map<?, ?> object) {
            visitObject(object, written, spot.path());
        } else if (value instanceof List<?> items) {
            visitArray(items, written, spot.path());
        } else if (value != null) {
            visitScalar(value.toString(), written, spot);
        }
    }

    private void visitNearest(@Nullable Object value, JsonNode choices, Spot spot) {
        List<Finding> fewest = null;
        for (JsonNode choice : choices) {
            if (WireForms.fits(value, document.resolve(choice))) {
                Drift trial = new Drift(setting);
                trial.visit(value, choice, spot);
                if (fewest == null || trial.findings.size() < fewest.size()) {
                    fewest = trial.findings;
                }
            }
        }
        if (fewest != null) {
            findings.addAll(fewest);
            return;
        }
        String expected = choices.valueStream()
                .map(choice -> WireForms.describeSchema(document.resolve(choice)))
                .distinct()
                .collect(Collectors.joining(" or "));
        findings.add(wrongForm(value, expected, spot));
    }

    private void visitObject(Map<?, ?> object, JsonNode written, String path) {
        JsonNode schema = document.resolve(written);
        JsonNode properties = schema.path("properties");
        object.forEach((key, value) -> {
            JsonNode field = fieldOf(key.toString(), schema);
            if (field.isObject()) {
                visit(
                        value,
                        field,
                        new Spot(path + "." + key, "", SpecDocument.lists(schema.path("required"), key.toString())));
            } else {
                report(
                        path + "." + key,
                        "a new field, holding " + WireForms.describe(value),
                        new Repair.NewField(written, key.toString(), value));
            }
        });
        for (JsonNode name : schema.path("required")) {
            if (!object.containsKey(name.asText()) && !mayLack(object, properties.path(name.asText()))) {
                report(path + "." + name.asText(), "a required field is missing");
            }
        }
        if (schema.path("title").asText().equals("ApiError") && object.get("code") != null) {
            visitErrorCode(String.valueOf(object.get("code")), Objects.toString(object.get("msg"), ""), path + ".code");
        }
    }

    private JsonNode fieldOf(String key, JsonNode schema) {
        JsonNode properties = schema.path("properties");
        if (properties.has(key)) {
            return properties.get(key);
        }
        return document.namesOf(key).stream()
                .map(properties::path)
                .filter(field -> SpecDocument.lists(field.path("x-aliases"), key))
                .findFirst()
                .orElse(schema.path("additionalProperties"));
    }

    private boolean mayLack(Map<?, ?> object, JsonNode field) {
        return field.path("x-legacy-absent").asBoolean()
                || (field.has("x-markets") && !SpecDocument.lists(field.get("x-markets"), setting.market()))
                || field.path("x-aliases").valueStream().anyMatch(alias -> object.containsKey(alias.asText()));
    }

    private void visitErrorCode(String code, String message, String path) {
        // A regional block has the code 0, which names no error.
        if (code.matches("-?[1-9]\\d{0,8}") && !setting.spec().hasErrorCode(setting.market(), code)) {
            report(
                    path,
                    "a new error code, " + Texts.quote(code),
                    new Repair.NewError(
                            setting.market(), Integer.parseInt(code), Texts.redact(message), setting.status()));
        }
    }

    private void visitArray(List<?> items, JsonNode written, String path) {
        JsonNode schema = document.resolve(written);
        if (schema.has("x-tuple")) {
            visitTuple(items, schema.get("x-tuple"), path);
            return;
        }
        // An array fits the schema of an object only as an older edition's array of one.
        JsonNode item = schema.has("properties") ? written : schema.path("items");
        for (int i = 0; i < items.size(); i++) {
            visit(items.get(i), item, Spot.required(path + "[" + i + "]"));
        }
    }

    private void visitTuple(List<?> items, JsonNode positions, String path) {
        if (items.size() != positions.size()) {
            report(path, "a length of " + items.size() + ", where the spec has " + positions.size() + " positions");
        }
        for (int i = 0; i < Math.min(items.size(), positions.size()); i++) {
            JsonNode position = positions.get(i);
            visit(
                    items.get(i),
                    position,
                    new Spot(path + "[" + i + "]", position.path("name").asText(), true));
        }
    }

    private void visitScalar(String text, JsonNode written, Spot spot) {
        JsonNode schema = document.resolve(written);
        String path = spot.path();
        if (schema.has("const") && !schema.get("const").asText().equals(text)) {
            report(
                    path,
                    Texts.quote(text) + ", where the spec has '"
                            + schema.get("const").asText() + "'");
        }
        JsonNode values = schema.has("enum") ? schema.get("enum") : schema.path("x-extensible-enum");
        if (values.isArray() && !isKnown(text, values, schema)) {
            report(
                    path,
                    "a new " + schema.path("title").asText("enum") + " value, " + Texts.quote(text),
                    text.isEmpty()
                            ? new Repair.OtherForm(written, text, spot.isRequired())
                            : new Repair.NewValue(written, text));
        }
    }

    private static boolean isKnown(String text, JsonNode values, JsonNode schema) {
        return SpecDocument.lists(values, text)
                || SpecDocument.lists(schema.path("x-none"), text)
                || (text.isEmpty() && SpecDocument.lists(schema.path("x-also-types"), "empty-string"))
                || Stream.concat(
                                values.valueStream().map(JsonNode::asText),
                                schema.path("x-enum-aliases").propertyStream().map(Map.Entry::getKey))
                        .anyMatch(text::equalsIgnoreCase);
    }

    private static Finding wrongForm(@Nullable Object value, String expected, Spot spot) {
        boolean misspelt = value instanceof String text && !text.isEmpty() && expected.endsWith("in a string");
        return Finding.drifted(
                spot.path(),
                (misspelt ? "other text" : WireForms.describe(value)) + ", where the spec has " + expected
                        + (spot.label().isEmpty() ? "" : " for " + spot.label()));
    }

    private void report(String path, String problem, Repair repair) {
        findings.add(Finding.drifted(path, problem).mendedBy(repair));
    }

    private void report(String path, String problem) {
        findings.add(Finding.drifted(path, problem));
    }
}
