package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Literal;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A JSON boolean. The words {@code true} and {@code false} are read in any letter case. */
final class BooleanType extends ValueType<Boolean> {
    private static final Literal TRUE = Literal.of("true");
    private static final Literal FALSE = Literal.of("false");

    BooleanType() {
        super("true or false");
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        return json.take(TRUE) ? Boolean.TRUE : json.take(FALSE) ? Boolean.FALSE : null;
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) {
        JsonToken token = parser.currentToken();
        return token.isBoolean() ? Boolean.valueOf(token == JsonToken.VALUE_TRUE) : null;
    }

    @Override
    @Nullable
    Boolean convert(Object wire) {
        return switch (wire.toString().strip().toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> null;
        };
    }

    @Override
    public void write(Boolean value, JsonGenerator generator) throws IOException {
        generator.writeBoolean(value);
    }

    @Override
    String text(Boolean value) {
        return value.toString();
    }
}
