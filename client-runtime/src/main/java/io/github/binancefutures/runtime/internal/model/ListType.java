package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An array. If one item cannot be read the whole list cannot, so that none goes missing unnoticed.
 *
 * @param <E> the type of the items
 */
class ListType<E> extends ValueType<List<E>> {
    private final ValueType<E> items;

    ListType(ValueType<E> items) {
        super("a JSON array in which each item is " + items.description());
        this.items = items;
    }

    @Override
    final @Nullable Object readPlainUsual(PlainJson json) {
        if (!json.take('[') || !json.admit(1)) {
            return null;
        }
        return json.take(']') ? List.of() : readPlainItems(json);
    }

    /** Reads the rest of an array that is not empty. */
    @Nullable
    Object readPlainItems(PlainJson json) {
        List<Object> slots = new ArrayList<>();
        boolean usual = true;
        do {
            Object slot = items.readPlainSlot(json);
            if (slot == null || !json.admit(1)) {
                return null;
            }
            usual &= !(slot instanceof Raw);
            slots.add(slot);
        } while (json.take(','));
        return !json.take(']') ? null : usual ? Collections.unmodifiableList(slots) : raw(slots);
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        if (!parser.hasToken(JsonToken.START_ARRAY)) {
            return null;
        }
        return parser.nextToken() == JsonToken.END_ARRAY ? List.of() : readItems(parser);
    }

    /** Reads an array that is not empty. The parser stands on the first item. */
    Object readItems(JsonParser parser) throws IOException {
        return readRest(parser, new ArrayList<>());
    }

    /** Adds to these items, which came in their usual form. The parser stands on the next one, or on the array's end. */
    final Object readRest(JsonParser parser, List<Object> slots) throws IOException {
        boolean usual = true;
        for (; !parser.hasToken(JsonToken.END_ARRAY); parser.nextToken()) {
            Object slot = items.readSlot(parser);
            usual &= !(slot instanceof Raw);
            slots.add(slot);
        }
        return usual ? Collections.unmodifiableList(slots) : raw(slots);
    }

    private Raw raw(List<Object> slots) {
        List<@Nullable Object> wire = new ArrayList<>();
        List<@Nullable Object> values = new ArrayList<>();
        for (Object slot : slots) {
            wire.add(items.treeOf(slot));
            values.add(Raw.valueOf(slot));
        }
        return new Raw(
                Collections.unmodifiableList(wire),
                values.contains(null) ? null : Collections.unmodifiableList(values));
    }

    @Override
    @Nullable
    List<E> convert(Object wire) {
        return null;
    }

    @Override
    public void write(List<E> value, JsonGenerator generator) throws IOException {
        generator.writeStartArray();
        for (E item : value) {
            items.write(item, generator);
        }
        generator.writeEndArray();
    }

    @Override
    List<E> accept(List<E> value) {
        return List.copyOf(value).stream().map(items::accept).toList();
    }

    @Override
    List<E> parse(Object input) {
        if (!(treeIn(input) instanceof List<?> array) || array.stream().anyMatch(Objects::isNull)) {
            throw refuse(input);
        }
        List<E> values = new ArrayList<>();
        for (Object item : array) {
            try {
                values.add(items.parse(item));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("item " + (values.size() + 1) + ": " + e.getMessage(), e);
            }
        }
        return values;
    }

    private Object treeIn(Object input) {
        try {
            return input instanceof String text ? Json.read(Json.TREE, text) : input;
        } catch (MalformedJsonException e) {
            throw new IllegalArgumentException("must be " + description() + ". " + e.getMessage(), e);
        }
    }
}
