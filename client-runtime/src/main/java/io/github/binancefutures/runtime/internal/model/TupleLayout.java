package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a model that is a positional array. Positions past the last known one are unknown fields, named by their
 * index.
 *
 * @param <M> the generated class
 */
final class TupleLayout<M extends Model> extends Layout<M> {
    TupleLayout(Class<M> type, Factory<M> factory) {
        super(type, "a JSON array", factory);
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        @Nullable Object[] slots = new Object[fields.length];
        for (int position = 0; position < slots.length; position++) {
            Object slot = json.take(position == 0 ? '[' : ',') ? fields[position].type.readPlainSlot(json) : null;
            if (slot == null) {
                return null;
            }
            slots[position] = slot;
        }
        return json.take(']') && json.admit(slots.length + 1) ? create(slots, null) : null;
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return null;
        }
        parser.nextToken();
        return readRest(parser, new Object[fields.length], 0);
    }

    /** Reads on from a position. The parser stands on its value, or on the array's end. */
    M readRest(JsonParser parser, @Nullable Object[] slots, int from) throws IOException {
        Map<String, @Nullable Object> unknown = null;
        for (int position = from; !parser.hasToken(JsonToken.END_ARRAY); position++, parser.nextToken()) {
            if (position < slots.length) {
                slots[position] = fields[position].type.readSlot(parser);
            } else {
                unknown = unknown == null ? new LinkedHashMap<>() : unknown;
                unknown.put(Integer.toString(position), Json.readTree(parser));
            }
        }
        return create(slots, unknown);
    }

    @Override
    ListType<M> list() {
        boolean pairOfDecimals = fields.length == 2
                && fields[0].type == Codecs.DECIMAL_STRING
                && fields[1].type == Codecs.DECIMAL_STRING;
        return pairOfDecimals ? new PairListType<>(this) : super.list();
    }

    @Override
    @Nullable
    M convert(Object wire) {
        return null;
    }

    @Override
    public void write(M model, JsonGenerator generator) throws IOException {
        int length = fields.length;
        while (length > 0 && model.slots[length - 1] == null && model.unknown.isEmpty()) {
            length--;
        }
        generator.writeStartArray();
        for (int position = 0; position < length; position++) {
            fields[position].type.writeSlot(model.slots[position], generator);
        }
        for (Object extra : model.unknown.values()) {
            Json.writeTree(extra, generator);
        }
        generator.writeEndArray();
    }
}
