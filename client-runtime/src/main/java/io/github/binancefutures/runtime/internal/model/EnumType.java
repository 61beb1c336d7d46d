package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.Literal;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The known values of one enumeration, and their other spellings. A generated class fills it in while it is initialized.
 *
 * @param <E> the generated class
 */
public final class EnumType<E extends OpenEnum> extends ValueType<E> {
    private final JsonToken usualToken;
    private final Function<String, E> unrecognized;
    private final List<E> constants = new ArrayList<>();
    private final Map<String, E> bySpelling = new HashMap<>();
    private final Map<String, Optional<E>> byLowerCase = new HashMap<>();

    /** The constants' own spellings. A few comparisons in the parser's buffer cost less than making a string to look up. */
    private char[][] letters = {};

    /** The same as they stand in JSON. A number that only begins like one is refused by whoever reads on. */
    private Literal[] plainForms = {};

    private EnumType(String description, JsonToken usualToken, Function<String, E> unrecognized) {
        super(description);
        this.usualToken = usualToken;
        this.unrecognized = unrecognized;
    }

    /** Starts an enumeration of words, given how to make a value that the spec lacks. */
    public static <E extends OpenEnum> EnumType<E> ofText(Class<E> type, Function<String, E> unrecognized) {
        return Codecs.register(type, new EnumType<>("a word", JsonToken.VALUE_STRING, unrecognized));
    }

    /** Starts an enumeration of integers, given how to make a value that the spec lacks. */
    public static <E extends OpenEnum> EnumType<E> ofIntegers(Class<E> type, Function<String, E> unrecognized) {
        return Codecs.register(type, new EnumType<>("a whole number", JsonToken.VALUE_NUMBER_INT, unrecognized));
    }

    /** Adds a known value and returns it. */
    public E add(E constant, String... aliases) {
        constants.add(constant);
        letters = Arrays.copyOf(letters, constants.size());
        letters[letters.length - 1] = constant.text.toCharArray();
        plainForms = Arrays.copyOf(plainForms, constants.size());
        plainForms[plainForms.length - 1] =
                Literal.of(usualToken.isNumeric() ? constant.text : '"' + constant.text + '"');
        addSpelling(constant.text, constant);
        for (String alias : aliases) {
            addSpelling(alias, constant);
        }
        return constant;
    }

    /** Returns the known values, in the spec's order. */
    public List<E> constants() {
        return List.copyOf(constants);
    }

    /** Returns the constant with this spelling, in any letter case unless that leaves two, or else a new value. */
    public E of(String text) {
        E exact = bySpelling.get(Objects.requireNonNull(text, "value"));
        if (exact != null) {
            return exact;
        }
        Optional<E> similar = byLowerCase.getOrDefault(text.strip().toLowerCase(Locale.ROOT), Optional.empty());
        return similar.isPresent() ? similar.get() : unrecognized.apply(text);
    }

    private void addSpelling(String spelling, E constant) {
        bySpelling.put(spelling, constant);
        String lowerCase = spelling.toLowerCase(Locale.ROOT);
        Optional<E> earlier = byLowerCase.putIfAbsent(lowerCase, Optional.of(constant));
        if (earlier != null && !earlier.equals(Optional.of(constant))) {
            byLowerCase.put(lowerCase, Optional.empty());
        }
    }

    @Override
    @Nullable
    Object readPlainUsual(PlainJson json) {
        for (int i = 0; i < plainForms.length; i++) {
            if (json.take(plainForms[i])) {
                return constants.get(i);
            }
        }
        return null;
    }

    @Override
    @Nullable
    Object readUsual(JsonParser parser) throws IOException {
        if (!parser.hasToken(usualToken)) {
            return null;
        }
        char[] buffer = parser.getTextCharacters();
        int offset = parser.getTextOffset();
        int length = parser.getTextLength();
        for (int i = 0; i < letters.length; i++) {
            if (letters[i].length == length && Arrays.equals(letters[i], 0, length, buffer, offset, offset + length)) {
                return constants.get(i);
            }
        }
        return null;
    }

    @Override
    @Nullable
    E convert(Object wire) {
        Object value = usualToken.isNumeric() ? Codecs.INT.convert(wire) : Codecs.STRING.convert(wire);
        return value == null ? null : of(value.toString());
    }

    @Override
    E parse(Object input) {
        if (input.toString().isBlank()) {
            throw refuse(input);
        }
        return super.parse(input.toString().strip());
    }

    @Override
    public void write(E value, JsonGenerator generator) throws IOException {
        if (usualToken.isNumeric()) {
            generator.writeNumber(value.text);
        } else {
            generator.writeString(value.text);
        }
    }

    @Override
    String text(E value) {
        return value.text;
    }
}
