package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.io.SerializedString;
import io.github.binancefutures.runtime.internal.json.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a model, or one parameter. A generated class sets it up while it is initialized.
 *
 * @param <T> the Java type
 */
public final class Field<T> {
    final int index;
    final String wireName;
    final SerializedString encodedName;
    /** The name in its quotes, between the opening brace and the colon. */
    final Literal asFirstKey;
    /** The same after a comma. */
    final Literal asLaterKey;

    final ValueType<T> type;
    String javaName;
    List<String> aliases = List.of();
    boolean secret;
    private final List<T> noneValues = new ArrayList<>();
    private final List<String> noneWords = new ArrayList<>();

    /** The field that came after this one last time. Only a guess, so threads may race on it. */
    @Nullable
    Field<?> likelyNext;

    Field(int index, String wireName, ValueType<T> type) {
        this.index = index;
        this.wireName = wireName;
        this.encodedName = new SerializedString(wireName);
        this.asFirstKey = Literal.of("{\"" + wireName + "\":");
        this.asLaterKey = Literal.of(",\"" + wireName + "\":");
        this.javaName = wireName;
        this.type = type;
    }

    /** Gives the accessor's name, where it is not the wire's. */
    public Field<T> named(String name) {
        javaName = name;
        return this;
    }

    /** Gives older wire names. */
    public Field<T> aliases(String... names) {
        aliases = List.of(names);
        return this;
    }

    /** Gives the wire values that mean "none". */
    public Field<T> none(String... values) {
        for (String text : values) {
            T value = type.convert(text);
            if (value != null) {
                noneValues.add(value);
            } else {
                noneWords.add(text);
            }
        }
        return this;
    }

    /** Keeps the value out of {@code toString}. */
    public Field<T> secret() {
        secret = true;
        return this;
    }

    /** Whether a slot holds something unreadable that is not this field's word for "none", as INF is for a limit. */
    boolean isMistyped(@Nullable Object slot) {
        return slot instanceof Raw raw
                && raw.isMistyped()
                && !(raw.wire() instanceof String text && noneWords.stream().anyMatch(text::equalsIgnoreCase));
    }

    boolean meansNone(T value) {
        for (int i = 0; i < noneValues.size(); i++) {
            T none = noneValues.get(i);
            if (none instanceof BigDecimal number ? number.compareTo((BigDecimal) value) == 0 : none.equals(value)) {
                return true;
            }
        }
        return false;
    }

    /** The value in a slot as a request parameter, or null if the slot is empty. */
    @Nullable
    String text(@Nullable Object slot) {
        T value = type.valueOf(slot);
        return value == null ? null : type.text(value);
    }

    T accept(T value) {
        try {
            return type.accept(value);
        } catch (IllegalArgumentException e) {
            throw refusal(e);
        }
    }

    T parse(Object input) {
        try {
            return type.accept(type.parse(input));
        } catch (IllegalArgumentException e) {
            throw refusal(e);
        }
    }

    /** How messages call it, so that both a Java programmer and someone who typed wire names know which is meant. */
    String label() {
        return wireName.equals(javaName) ? wireName : wireName + " (" + javaName + ")";
    }

    private IllegalArgumentException refusal(IllegalArgumentException reason) {
        return new IllegalArgumentException(label() + " " + reason.getMessage(), reason);
    }
}
