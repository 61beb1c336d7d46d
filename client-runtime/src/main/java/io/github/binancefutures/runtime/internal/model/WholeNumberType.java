package io.github.binancefutures.runtime.internal.model;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.binancefutures.runtime.internal.json.PlainJson;
import java.io.IOException;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A value that is a 64-bit integer on the wire.
 *
 * @param <T> the Java type
 */
abstract class WholeNumberType<T> extends ValueType<T> {
    WholeNumberType(String description) {
        super(description);
    }

    /** The value for a number, or null if it is out of this type's range. */
    abstract @Nullable T fromLong(long number);

    abstract long toLong(T value);

    @Override
    final @Nullable Object readPlainUsual(PlainJson json) {
        long number = json.wholeNumber();
        return number == PlainJson.NO_NUMBER ? null : fromLong(number);
    }

    @Override
    final @Nullable Object readUsual(JsonParser parser) throws IOException {
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT)
                        && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER
                ? fromLong(parser.getLongValue())
                : null;
    }

    @Override
    @Nullable
    T convert(Object wire) {
        BigDecimal number = DecimalType.numberIn(wire);
        try {
            return number == null ? null : fromLong(number.longValueExact());
        } catch (ArithmeticException fractionOrTooLarge) {
            return null;
        }
    }

    @Override
    public final void write(T value, JsonGenerator generator) throws IOException {
        generator.writeNumber(toLong(value));
    }

    @Override
    final String text(T value) {
        return Long.toString(toLong(value));
    }

    static final class OfLong extends WholeNumberType<Long> {
        OfLong() {
            super("a whole number");
        }

        @Override
        Long fromLong(long number) {
            return number;
        }

        @Override
        long toLong(Long value) {
            return value;
        }
    }

    static final class OfInt extends WholeNumberType<Integer> {
        OfInt() {
            super("a whole number of 32 bits");
        }

        @Override
        @Nullable
        Integer fromLong(long number) {
            return number == (int) number ? Integer.valueOf((int) number) : null;
        }

        @Override
        long toLong(Integer value) {
            return value;
        }
    }
}
