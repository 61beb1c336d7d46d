package io.github.binancefutures.mock.internal.spec;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;

/** Writes a tree as Jackson does, without the generator and serializers that it sets up for each small message. */
final class JsonText {
    private JsonText() {}

    static void append(StringBuilder out, JsonNode node) {
        if (node.isTextual()) {
            appendQuoted(out, node.textValue());
        } else if (node.isObject()) {
            char separator = '{';
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                appendQuoted(out.append(separator), field.getKey());
                append(out.append(':'), field.getValue());
                separator = ',';
            }
            out.append(node.isEmpty() ? "{}" : "}");
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                append(out.append(i == 0 ? '[' : ','), node.get(i));
            }
            out.append(node.isEmpty() ? "[]" : "]");
        } else if (node.isLong() || node.isInt()) {
            out.append(node.longValue());
        } else if (node.isBoolean()) {
            out.append(node.booleanValue());
        } else {
            out.append(node.isBigDecimal() ? node.decimalValue().toPlainString() : node.toString());
        }
    }

    static void appendQuoted(StringBuilder out, String text) {
        out.append('"');
        if (needsEscapes(text)) {
            JsonStringEncoder.getInstance().quoteAsString(text, out);
        } else {
            out.append(text);
        }
        out.append('"');
    }

    private static boolean needsEscapes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next < ' ' || next == '"' || next == '\\') {
                return true;
            }
        }
        return false;
    }
}
