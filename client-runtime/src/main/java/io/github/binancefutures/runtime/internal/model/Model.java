package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.annotation.JsonValue;
import io.github.binancefutures.runtime.internal.Secrets;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The base of generated models and parameters. It is immutable. */
public abstract class Model {
    final Layout<?> layout;
    final @Nullable Object[] slots;
    final Map<String, @Nullable Object> unknown;

    protected Model(Layout<?> layout, @Nullable Object[] slots, Map<String, @Nullable Object> unknown) {
        this.layout = layout;
        this.slots = slots;
        this.unknown = unknown;
    }

    /** Returns the value of a required field. */
    protected final <T> T required(Field<T> field) {
        T value = field.type.valueOf(slots[field.index]);
        if (value == null) {
            throw unreadable(field);
        }
        return value;
    }

    /** Returns a value that each market sends under a name of its own. */
    protected final <T> T required(Field<T> field, Field<T> standIn) {
        return required(slots[field.index] == null && slots[standIn.index] != null ? standIn : field);
    }

    /** Returns the value of an optional field. */
    protected final <T> Optional<T> optional(Field<T> field) {
        T value = slots[field.index] == null ? null : nullable(field);
        return value == null || field.meansNone(value) ? Optional.empty() : Optional.of(value);
    }

    /** Returns the value of a field, or null. */
    protected final <T> @Nullable T nullable(Field<T> field) {
        Object slot = slots[field.index];
        if (field.isMistyped(slot)) {
            throw unreadable(field);
        }
        return field.type.valueOf(slot);
    }

    private IllegalStateException unreadable(Field<?> field) {
        String problem = slots[field.index] instanceof Raw raw && raw.isMistyped()
                ? " is not " + field.type.description() + ". What the exchange sent is in unknownFields()."
                : " was left out or empty, although the spec requires it. The other fields can still be read.";
        return new IllegalStateException(layout.name + ": " + field.label() + problem);
    }

    /** Returns a field's number as it is on the wire, or null. */
    protected final @Nullable BigDecimal wireNumber(Field<?> field) {
        String text = field.text(slots[field.index]);
        return text == null ? null : new BigDecimal(text);
    }

    /** Returns what no accessor can: the fields that the spec lacks, and those with a value of another type. */
    protected final Map<String, @Nullable Object> unforeseen() {
        Map<String, @Nullable Object> all = new LinkedHashMap<>();
        for (Field<?> field : layout.fields) {
            if (slots[field.index] instanceof Raw raw && field.isMistyped(raw)) {
                all.put(field.wireName, raw.wire());
            }
        }
        all.putAll(unknown);
        return Collections.unmodifiableMap(all);
    }

    /** What a user's Jackson mapper writes. */
    @JsonValue
    final Object toMapper() {
        return withLongs(Objects.requireNonNull(layout.treeOf(this)));
    }

    /** A mapper's tree would turn the decimal 1000 into 1E+3. */
    private static Object withLongs(Object tree) {
        if (tree instanceof Map<?, ?> object) {
            Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
            object.forEach((key, value) -> copy.put(key, value == null ? null : withLongs(value)));
            return copy;
        }
        if (tree instanceof List<?> array) {
            List<@Nullable Object> copy = new ArrayList<>();
            array.forEach(item -> copy.add(item == null ? null : withLongs(item)));
            return copy;
        }
        if (tree instanceof BigDecimal number && number.scale() == 0) {
            BigInteger whole = number.toBigInteger();
            return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
        }
        return tree;
    }

    /**
     * Tells whether the other is of the same class and has the same values. Decimals must also have the same scale. How a
     * value was spelt does not count, and null, {@code ""} in a number and an absent field are the same.
     */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Model model
                && layout == model.layout
                && meanings().equals(model.meanings());
    }

    @Override
    public final int hashCode() {
        return meanings().hashCode();
    }

    private List<@Nullable Object> meanings() {
        List<@Nullable Object> meanings = new ArrayList<>(slots.length + 1);
        for (Object slot : slots) {
            meanings.add(slot instanceof Raw raw && !raw.isMistyped() ? raw.value() : slot);
        }
        meanings.add(unknown);
        return meanings;
    }

    /** Lists the fields that have a value. A listen key or other secret is hidden. */
    @Override
    public final String toString() {
        StringJoiner text = new StringJoiner(", ", layout.name + "{", "}");
        for (Field<?> field : layout.fields) {
            Object value = Raw.valueOf(slots[field.index]);
            if (value != null) {
                Object shown = value instanceof BigDecimal number ? number.toPlainString() : value;
                text.add(field.javaName + "=" + (field.secret ? Secrets.BLANK : shown));
            }
        }
        unforeseen().forEach((key, value) -> {
            Field<?> field = layout.find(key);
            text.add(Secrets.redact(key + "=" + (field != null && field.secret ? Secrets.BLANK : value)));
        });
        return Secrets.redact(text.toString());
    }
}
