package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.cli.patch.Shape.Form;
import java.util.List;
import java.util.Optional;

/** Decides which further forms a field can be given without changing the type of its accessor. */
final class OtherForms {
    /** Stands for {@code nullable: true}. All others are values of {@code x-also-types}. */
    static final String NULL = "null";

    private OtherForms() {}

    /** Returns the spec's name for the form that came, or nothing if allowing it takes a decision. */
    static Optional<String> nameOf(Repair.OtherForm repair) {
        String type = SpecSources.partWith("type", repair.field()).path("type").asText();
        String format =
                SpecSources.partWith("format", repair.field()).path("format").asText();
        boolean isScalar = !type.equals("object") && !type.equals("array");
        boolean isText = type.equals("string");
        Form form = Form.of(repair.value());
        String name = switch (form) {
            case NULL -> repair.isRequired() ? null : NULL;
            case EMPTY_TEXT -> isScalar && !repair.isRequired() ? "empty-string" : null;
            case ZERO, EPOCH_MILLIS, INTEGER -> isText && !format.equals("boolean-string") ? "integer" : null;
            case NUMBER -> isText && (format.isEmpty() || format.equals("decimal-string")) ? "number" : null;
            case BOOLEAN -> isText && (format.isEmpty() || format.equals("boolean-string")) ? "boolean" : null;
            case WHOLE_TEXT -> type.equals("integer") || type.equals("number") ? "string" : null;
            case DECIMAL_TEXT -> type.equals("number") ? "string" : null;
            case TEXT -> type.equals("boolean") && isBoolean(String.valueOf(repair.value())) ? "string" : null;
            case ARRAY, OBJECT -> null;
        };
        return Optional.ofNullable(name);
    }

    /** Returns the forms that a field would lose sight of, since its own list hides that of the type that it refers to. */
    static List<String> inherited(JsonNode field) {
        return field.has("x-also-types")
                ? List.of()
                : SpecSources.partWith("x-also-types", field)
                        .path("x-also-types")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList();
    }

    private static boolean isBoolean(String text) {
        return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
    }
}
