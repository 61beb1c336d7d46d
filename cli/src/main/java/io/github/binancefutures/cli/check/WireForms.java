package io.github.binancefutures.cli.check;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.cli.sdk.WireJson;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The forms that a JSON value can have, by the spec's names for them. Values are trees as {@link WireJson} reads them. */
final class WireForms {
    private static final Pattern WHOLE = Pattern.compile("-?\\d+");
    private static final Pattern DATE = Pattern.compile("\\d{8}");

    private WireForms() {}

    /** Tells whether a resolved schema foresees a value's form. What is inside an object or array does not count. */
    static boolean fits(@Nullable Object value, JsonNode schema) {
        JsonNode type = schema.path("type");
        if (type.isMissingNode() || (value == null && schema.path("nullable").asBoolean())) {
            return true;
        }
        if (isOneOf(value, type)) {
            if (!(value instanceof String text)
                    || hasFormat(text, schema.path("format").asText())) {
                return true;
            }
        }
        JsonNode also = schema.path("x-also-types");
        if ("".equals(value)) {
            return SpecDocument.lists(also, "empty-string") || SpecDocument.lists(schema.path("x-none"), "");
        }
        if (value instanceof String text
                && schema.path("x-none")
                        .valueStream()
                        .anyMatch(none -> text.equalsIgnoreCase(none.textValue()) && !WireJson.isDecimal(text))) {
            return true;
        }
        if (value instanceof String text && SpecDocument.lists(also, "date-string")) {
            return DATE.matcher(text).matches();
        }
        if (value instanceof String text && SpecDocument.lists(also, "string")) {
            return hasFormat(text, SpecDocument.lists(type, "number") ? "decimal-string" : type.asText() + "-string");
        }
        return isOneOf(value, also) && !(value instanceof List<?> items && items.size() != 1);
    }

    static String describe(@Nullable Object value) {
        return "".equals(value) ? "an empty string" : withArticle(typeOf(value));
    }

    static String describeSchema(JsonNode schema) {
        JsonNode type = schema.path("type");
        if (type.isArray()) {
            return type.valueStream().map(one -> withArticle(one.asText())).collect(Collectors.joining(" or "));
        }
        String format = schema.path("format").asText();
        return format.endsWith("-string")
                ? withArticle(format.replace("-string", " in a string"))
                : withArticle(type.asText());
    }

    private static boolean isOneOf(@Nullable Object value, JsonNode types) {
        return SpecDocument.lists(types, typeOf(value))
                || (value instanceof BigDecimal && SpecDocument.lists(types, "number"));
    }

    private static boolean hasFormat(String text, String format) {
        return switch (format) {
            case "decimal-string" -> WireJson.isDecimal(text);
            case "integer-string" -> WHOLE.matcher(text).matches();
            case "boolean-string" -> text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false");
            default -> true;
        };
    }

    private static String typeOf(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.scale() <= 0 ? "integer" : "number";
        }
        if (value instanceof String) {
            return "string";
        }
        if (value instanceof Boolean) {
            return "boolean";
        }
        if (value instanceof List) {
            return "array";
        }
        return value == null ? "null" : "object";
    }

    private static String withArticle(String type) {
        return type.equals("null") ? type : (type.matches("[aio].*") ? "an " : "a ") + type;
    }
}
