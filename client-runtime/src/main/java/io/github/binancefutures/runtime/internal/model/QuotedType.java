package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * An integer or boolean that the wire has in a string.
 *
 * @param <T> the Java type
 */
final class QuotedType<T> extends ValueType<T> {
    private final ValueType<T> bare;

    QuotedType(ValueType<T> bare) {
        super(bare.description());
        this.bare = bare;
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        String wire = json.string();
        return wire == null ? null : exactly(wire);
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        return parser.hasToken(JsonToken.VALUE_STRING) ? exactly(parser.getText()) : null;
    }

    private @Nullable T exactly(String wire) {
        T value = bare.convert(wire);
        return value != null && text(value).equals(wire) ? value : null;
    }

    @Override
    @Nullable
    T convert(Object wire) {
        return bare.convert(wire);
    }

    @Override
    public void write(T value, JsonGenerator generator) throws IOException {
        generator.writeString(text(value));
    }

    @Override
    String text(T value) {
        return bare.text(value);
    }

    @Override
    T accept(T value) {
        return bare.accept(value);
    }

    @Override
    T parse(Object input) {
        return bare.parse(input);
    }
}
