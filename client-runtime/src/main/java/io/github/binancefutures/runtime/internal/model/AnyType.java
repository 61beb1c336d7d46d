package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Any JSON value but null, as a tree. */
final class AnyType extends ValueType<Object> {
    AnyType() {
        super("a JSON value");
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        return json.string();
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        return Json.readTree(parser);
    }

    @Override
    Object convert(Object wire) {
        return wire;
    }

    @Override
    public void write(Object value, JsonGenerator generator) throws IOException {
        Json.writeTree(value, generator);
    }

    @Override
    Object accept(Object value) {
        return Json.read(this, Json.write(this, value));
    }
}
