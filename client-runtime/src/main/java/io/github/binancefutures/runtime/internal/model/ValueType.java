package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.Literal;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of value is read, written and typed as text. Reading is quick for the usual form, and lenient about others.
 *
 * @param <T> the Java type
 */
public abstract class ValueType<T> implements Codec<T> {
    private static final Literal NULL = Literal.of("null");

    private final String description;

    /** Takes the words that follow "must be" in an error message. */
    ValueType(String description) {
        this.description = description;
    }

    @Override
    public final T read(JsonParser parser) throws IOException {
        JsonToken first = parser.currentToken();
        T value = valueOf(readSlot(parser));
        if (value == null) {
            throw Json.unexpected(first, description);
        }
        return value;
    }

    @Override
    public final @Nullable T readPlain(PlainJson json) {
        return valueOf(readPlainUsual(json));
    }

    /** Does as {@link #readUsual} for a plain value, and must take every plain string that it takes. May stop anywhere if it fails. */
    abstract @Nullable Object readPlainUsual(PlainJson json);

    /** Reads the usual form as a {@code T} or a {@link Raw}. For any other, returns null and leaves the parser where it is. */
    abstract @Nullable Object readUsual(JsonParser parser) throws IOException;

    /** What a tree in another form means, or null if nothing. */
    abstract @Nullable T convert(Object wire);

    /** The value as a request parameter. */
    String text(T value) {
        return Json.write(this, value);
    }

    /** The immutable value to keep for one that a builder was given. Refuses one that has no wire form. */
    T accept(T value) {
        return value;
    }

    /** Reads what a person typed, given as text or as part of a JSON tree, and refuses what it cannot use. */
    T parse(Object input) {
        T value = convert(input);
        if (value == null) {
            throw refuse(input);
        }
        return value;
    }

    /** The type of an array of these. */
    ListType<T> list() {
        return new ListType<>(this);
    }

    final Object readSlot(JsonParser parser) throws IOException {
        // Most values are decimals. Naming their class lets the JIT inline their reader here.
        Object slot = this instanceof DecimalType decimal ? decimal.readUsual(parser) : readUsual(parser);
        return slot != null ? slot : readRaw(parser);
    }

    /** Does as {@link #readSlot}, or returns null. Of the other forms it knows strings and null, by which the exchange sends nothing. */
    final @Nullable Object readPlainSlot(PlainJson json) {
        int start = json.position();
        Object slot = this instanceof DecimalType decimal ? decimal.readPlainUsual(json) : readPlainUsual(json);
        return slot != null ? slot : readPlainRaw(json, start);
    }

    private @Nullable Raw readPlainRaw(PlainJson json, int start) {
        json.rewind(start);
        if (json.take(NULL)) {
            return new Raw(null, null);
        }
        String wire = json.string();
        return wire == null ? null : new Raw(wire, convert(wire));
    }

    private Raw readRaw(JsonParser parser) throws IOException {
        Object wire = Json.readTree(parser);
        return new Raw(wire, wire == null ? null : convert(wire));
    }

    final Object slotOf(@Nullable Object tree) {
        try (JsonParser parser = Json.parser(tree == null ? "null" : Json.write(Json.TREE, tree))) {
            parser.nextToken();
            return readSlot(parser);
        } catch (IOException e) {
            throw Json.malformed(e);
        }
    }

    final void writeSlot(@Nullable Object slot, JsonGenerator generator) throws IOException {
        if (slot instanceof Raw raw) {
            Json.writeTree(raw.wire(), generator);
        } else if (slot == null) {
            generator.writeNull();
        } else {
            write(cast(slot), generator);
        }
    }

    final @Nullable Object treeOf(Object slot) {
        return slot instanceof Raw raw ? raw.wire() : Json.read(Json.TREE, Json.write(this, cast(slot)));
    }

    final @Nullable T valueOf(@Nullable Object slot) {
        Object value = Raw.valueOf(slot);
        return value == null ? null : cast(value);
    }

    final String description() {
        return description;
    }

    final IllegalArgumentException refuse(Object input) {
        return new IllegalArgumentException("must be " + description + ", not " + Spelling.quote(input.toString()));
    }

    @SuppressWarnings("unchecked") // A slot is only ever filled by its own type.
    private T cast(Object value) {
        return (T) value;
    }
}
