package io.github.binancefutures.mock.internal.operations;

import java.math.BigDecimal;

/** Checks of the numbers that a test hands to the market. Each throws {@link IllegalArgumentException}. */
final class Amounts {
    private static final int MAX_DIGITS = 20;

    private Amounts() {}

    /** Keeps out exponents with which exact arithmetic would run for minutes. */
    static BigDecimal sane(String what, BigDecimal value) {
        if (value.scale() > 2 * MAX_DIGITS || (long) value.precision() - value.scale() > MAX_DIGITS) {
            throw new IllegalArgumentException(what + " has too many digits: " + value);
        }
        return value;
    }

    static BigDecimal notNegative(String what, BigDecimal value) {
        if (sane(what, value).signum() < 0) {
            throw new IllegalArgumentException(what + " must not be negative, but is " + value.toPlainString() + ".");
        }
        return value;
    }

    /** Reads a number that is not negative. */
    static BigDecimal parse(String what, String text) {
        try {
            return notNegative(what, new BigDecimal(text.strip()));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(what + " must be a number, not '" + text + "'.", e);
        }
    }

    static BigDecimal positive(String what, BigDecimal value) {
        if (sane(what, value).signum() <= 0) {
            throw new IllegalArgumentException(what + " must be above zero, but is " + value.toPlainString() + ".");
        }
        return value;
    }

    static BigDecimal rate(String what, BigDecimal value) {
        if (sane(what, value).abs().compareTo(BigDecimal.ONE) >= 0) {
            throw new IllegalArgumentException(
                    what + " is a fraction, such as 0.0001 for 0.01%, but is " + value.toPlainString() + ".");
        }
        return value;
    }
}
