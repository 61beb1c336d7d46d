package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes a model that is a JSON object.
 *
 * @param <M> the generated class
 */
final class ObjectLayout<M extends Model> extends Layout<M> {
    /** Stands before the first field, to hold the guess at it. */
    private final Field<?> start = new Field<>(-1, "", Codecs.ANY);

    ObjectLayout(Class<M> type, Factory<M> factory) {
        super(type, "a JSON object", factory);
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        // No key is taken twice.
        if (!json.admit(2 * fields.length + 1)) {
            return null;
        }
        @Nullable Object[] slots = new Object[fields.length];
        Field<?> field = start.likelyNext;
        if (field == null || !json.take(field.asFirstKey)) {
            field = unexpectedKey(start, json);
        }
        while (field != null) {
            Object slot = field.type.readPlainSlot(json);
            if (slot == null || slots[field.index] != null) {
                return null;
            }
            slots[field.index] = slot;
            Field<?> next = field.likelyNext;
            if (next != null && json.take(next.asLaterKey)) {
                field = next;
            } else if (json.take('}')) {
                return create(slots, null);
            } else {
                field = unexpectedKey(field, json);
            }
        }
        return null;
    }

    private @Nullable Field<?> unexpectedKey(Field<?> previous, PlainJson json) {
        for (Field<?> field : fields) {
            if (json.take(previous == start ? field.asFirstKey : field.asLaterKey)) {
                previous.likelyNext = field;
                return field;
            }
        }
        return null;
    }

    /** The exchange keeps to one order of keys, and the parser can match an expected key without hashing it. */
    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            return null;
        }
        @Nullable Object[] slots = new Object[fields.length];
        Map<String, @Nullable Object> unknown = null;
        Field<?> previous = start;
        while (true) {
            Field<?> field = previous.likelyNext;
            if (field == null || !parser.nextFieldName(field.encodedName)) {
                if ((field == null ? parser.nextToken() : parser.currentToken()) != JsonToken.FIELD_NAME) {
                    return create(slots, unknown);
                }
                String key = parser.currentName();
                field = find(key);
                if (field == null) {
                    unknown = unknown == null ? new LinkedHashMap<>() : unknown;
                    parser.nextToken();
                    unknown.put(key, Json.readTree(parser));
                    continue;
                }
                previous.likelyNext = field;
            }
            parser.nextToken();
            slots[field.index] = field.type.readSlot(parser);
            previous = field;
        }
    }

    /** Older editions wrap some objects in an array of one. */
    @Override
    @Nullable
    M convert(Object wire) {
        return wire instanceof List<?> array && array.size() == 1 && array.get(0) instanceof Map<?, ?> only
                ? valueOf(slotOf(only))
                : null;
    }

    @Override
    public void write(M model, JsonGenerator generator) throws IOException {
        generator.writeStartObject();
        for (Field<?> field : fields) {
            if (model.slots[field.index] != null) {
                generator.writeFieldName(field.encodedName);
                field.type.writeSlot(model.slots[field.index], generator);
            }
        }
        for (Map.Entry<String, @Nullable Object> entry : model.unknown.entrySet()) {
            generator.writeFieldName(entry.getKey());
            Json.writeTree(entry.getValue(), generator);
        }
        generator.writeEndObject();
    }
}
