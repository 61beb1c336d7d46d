package io.github.binancefutures.runtime.internal.json;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Exact decimals from and to text, within the limits on length and exponent. */
public final class Decimals {
    /** The limits in words, to follow the name of a number. */
    public static final String LIMITS =
            "may have at most " + Json.MAX_NUMBER_LENGTH + " digits and " + Json.MAX_SCALE + " decimal places";

    /** A sign, a point and an exponent may stand beside the digits. */
    private static final int MAX_TEXT_LENGTH = Json.MAX_NUMBER_LENGTH + 8;

    private Decimals() {}

    /** Reads a decimal, ignoring white space around it. Returns null if the text is none, or passes a limit. */
    public static @Nullable BigDecimal parse(String text) {
        String digits = text.strip();
        if (digits.length() > MAX_TEXT_LENGTH || !isAscii(digits)) {
            return null;
        }
        try {
            BigDecimal value = new BigDecimal(digits);
            return isWithinLimits(value) ? value : null;
        } catch (NumberFormatException notADecimal) {
            return null;
        }
    }

    /**
     * Writes a decimal without an exponent, keeping its scale, whatever the locale.
     *
     * @throws IllegalArgumentException if it passes the limit on digits or scale
     */
    public static String plain(BigDecimal value) {
        if (!isWithinLimits(value)) {
            throw new IllegalArgumentException("A decimal " + LIMITS + ". Round it first.");
        }
        return value.toPlainString();
    }

    /** Whether a decimal is short enough, in plain notation, to be read or sent. */
    public static boolean isWithinLimits(BigDecimal value) {
        long scale = value.scale();
        return scale <= Json.MAX_SCALE && value.precision() - Math.min(scale, 0) <= Json.MAX_NUMBER_LENGTH;
    }

    /**
     * Reads a decimal straight from a parser's buffer, if it is short and spelt as {@link #plain} would spell it. Returns null
     * for any other, which {@link #parse} may still read.
     */
    public static @Nullable BigDecimal parseShort(char[] buffer, int offset, int length) {
        int sign = length > 0 && buffer[offset] == '-' ? 1 : 0;
        return PackedDecimal.signed(PackedDecimal.parse(buffer, offset + sign, length - sign), sign == 1);
    }

    /** Reads a JSON number, which has no other form in which it could be kept. */
    static BigDecimal parseBare(String text) {
        BigDecimal value = parse(text);
        if (value == null) {
            throw new MalformedJsonException("The JSON passes a limit: a number " + LIMITS);
        }
        return value;
    }

    /** {@code BigDecimal} would also take the digits of other scripts. */
    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }
}
