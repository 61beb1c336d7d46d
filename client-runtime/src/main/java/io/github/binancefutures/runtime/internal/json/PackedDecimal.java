package io.github.binancefutures.runtime.internal.json;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A short decimal that is not negative, in one {@code long}: its digits, above five bits for its scale. */
public final class PackedDecimal {
    /** Stands for a number that cannot be packed. */
    public static final long NONE = -1;

    public static final int MAX_DIGITS = 17;

    private static final int SCALE_BITS = 5;
    private static final int MAX_SCALE = (1 << SCALE_BITS) - 1;

    private PackedDecimal() {}

    /** Reads one from a parser's buffer, if it is spelt as {@link Decimals#plain} would spell it. */
    public static long parse(char[] buffer, int offset, int length) {
        int end = offset + length;
        long unscaled = 0;
        int point = end;
        for (int i = offset; i < end; i++) {
            int digit = buffer[i] - '0';
            if (digit >= 0 && digit <= 9) {
                unscaled = unscaled * 10 + digit;
            } else if (buffer[i] == '.' && point == end && i + 1 < end) {
                point = i;
            } else {
                return NONE;
            }
        }
        return length == 0 ? NONE : ofDigits(unscaled, buffer[offset], point - offset, Math.max(0, end - point - 1));
    }

    /** Packs digits that were read, unless they are too many or have a leading zero. */
    static long ofDigits(long unscaled, char first, int wholeDigits, int scale) {
        boolean plain = wholeDigits == 1 || (wholeDigits > 1 && first != '0');
        return plain && wholeDigits + scale <= MAX_DIGITS ? (unscaled << SCALE_BITS) | scale : NONE;
    }

    /** Returns the value with a sign, or null for {@link #NONE} and for minus zero, which would not be written back as it came. */
    public static @Nullable BigDecimal signed(long packed, boolean negative) {
        long unscaled = unscaled(packed);
        return packed == NONE || (negative && unscaled == 0)
                ? null
                : BigDecimal.valueOf(negative ? -unscaled : unscaled, scale(packed));
    }

    /** Packs a value. It keeps its scale, unless only the loss of trailing zeros makes it fit. */
    public static long of(BigDecimal given) {
        BigDecimal value = given.precision() > MAX_DIGITS ? given.stripTrailingZeros() : given;
        if (value.scale() < 0) {
            value = value.setScale(0);
        }
        return value.signum() < 0 || value.scale() > MAX_SCALE || value.precision() > MAX_DIGITS
                ? NONE
                : (value.scaleByPowerOfTen(value.scale()).longValueExact() << SCALE_BITS) | value.scale();
    }

    public static long unscaled(long packed) {
        return packed >>> SCALE_BITS;
    }

    public static int scale(long packed) {
        return (int) packed & MAX_SCALE;
    }

    public static BigDecimal unpack(long packed) {
        return BigDecimal.valueOf(unscaled(packed), scale(packed));
    }
}
