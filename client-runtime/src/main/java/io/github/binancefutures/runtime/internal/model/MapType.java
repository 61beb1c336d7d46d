package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An object with free keys, in the order in which they came.
 *
 * @param <V> the type of the values
 */
final class MapType<V> extends ValueType<Map<String, V>> {
    private final ValueType<V> values;

    MapType(ValueType<V> values) {
        super("a JSON object in which each value is " + values.description());
        this.values = values;
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        return null;
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return null;
        }
        Map<String, Object> slots = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            slots.put(key, values.readSlot(parser));
        }
        return slots.values().stream().anyMatch(Raw.class::isInstance)
                ? raw(slots)
                : Collections.unmodifiableMap(slots);
    }

    /** A key with a blank value counts as absent. */
    private Raw raw(Map<String, Object> slots) {
        Map<String, @Nullable Object> wire = new LinkedHashMap<>();
        Map<String, Object> read = new LinkedHashMap<>();
        slots.forEach((key, slot) -> {
            wire.put(key, values.treeOf(slot));
            Optional.ofNullable(Raw.valueOf(slot)).ifPresent(value -> read.put(key, value));
        });
        boolean mistyped = slots.values().stream().anyMatch(slot -> slot instanceof Raw raw && raw.isMistyped());
        return new Raw(Collections.unmodifiableMap(wire), mistyped ? null : Collections.unmodifiableMap(read));
    }

    @Override
    @Nullable
    Map<String, V> convert(Object wire) {
        return null;
    }

    @Override
    public void write(Map<String, V> value, JsonGenerator generator) throws IOException {
        generator.writeStartObject();
        for (Map.Entry<String, V> entry : value.entrySet()) {
            generator.writeFieldName(entry.getKey());
            values.write(entry.getValue(), generator);
        }
        generator.writeEndObject();
    }

    @Override
    Map<String, V> accept(Map<String, V> value) {
        Map<String, V> copy = new LinkedHashMap<>();
        value.forEach((key, item) -> copy.put(key, values.accept(Objects.requireNonNull(item, key))));
        return Collections.unmodifiableMap(copy);
    }
}
