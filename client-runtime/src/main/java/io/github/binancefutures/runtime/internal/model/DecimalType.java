package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Decimals;
import io.github.binancefutures.runtime.internal.json.PackedDecimal;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** An exact decimal, in a string or as a JSON number. */
final class DecimalType extends ValueType<BigDecimal> {
    private final JsonToken usualToken;

    DecimalType(JsonToken usualToken) {
        super("a decimal number such as 0.01");
        this.usualToken = usualToken;
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        boolean quoted = usualToken == JsonToken.VALUE_STRING;
        if (quoted && !json.take('"')) {
            return null;
        }
        boolean negative = json.take('-');
        long packed = json.packedDecimal();
        return !quoted || json.take('"') ? PackedDecimal.signed(packed, negative) : null;
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        return token == usualToken || (token.isNumeric() && usualToken.isNumeric())
                ? Decimals.parseShort(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength())
                : null;
    }

    @Override
    @Nullable
    BigDecimal convert(Object wire) {
        return numberIn(wire);
    }

    @Override
    public void write(BigDecimal value, JsonGenerator generator) throws IOException {
        if (usualToken.isNumeric()) {
            generator.writeNumber(text(value));
        } else {
            generator.writeString(text(value));
        }
    }

    @Override
    String text(BigDecimal value) {
        return Decimals.plain(value);
    }

    /** {@code 1E+3} goes out as {@code 1000}, so it is kept as that, and equals what is read back. */
    @Override
    BigDecimal accept(BigDecimal value) {
        if (!Decimals.isWithinLimits(value)) {
            throw new IllegalArgumentException(Decimals.LIMITS + ". Round it first");
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    static @Nullable BigDecimal numberIn(Object wire) {
        if (wire instanceof String text) {
            return Decimals.parse(text);
        }
        return wire instanceof BigDecimal number ? number : null;
    }
}
