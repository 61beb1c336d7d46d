package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Text. A bare number or boolean reads as its spelling. */
final class StringType extends ValueType<String> {
    StringType() {
        super("text");
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        return json.string();
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        return parser.hasToken(JsonToken.VALUE_STRING) ? parser.getText() : null;
    }

    @Override
    @Nullable
    String convert(Object wire) {
        if (wire instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return wire instanceof String || wire instanceof Boolean ? wire.toString() : null;
    }

    @Override
    public void write(String value, JsonGenerator generator) throws IOException {
        generator.writeString(value);
    }

    @Override
    String text(String value) {
        return value;
    }
}
