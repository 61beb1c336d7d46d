package io.github.binancefutures.mock.internal.history;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways in which a file writes its numbers, exactly and with or without separators between thousands. */
enum Numbers {
    DECIMAL_POINT('.', ','),
    DECIMAL_COMMA(',', '.');

    private static final int LONG_DIGITS = 18;
    private static final int MAX_SCALE = 30;

    private final char point;
    private final Pattern thousands;
    private final Pattern number;

    Numbers(char point, char group) {
        this.point = point;
        String separator = "[" + group + "'\\h]";
        thousands = Pattern.compile(separator);
        number = Pattern.compile("[-+]?(?=.?\\d)(?:\\d{0,30}|[1-9]\\d{0,2}(?:" + separator + "\\d{3}){1,9})(?:[" + point
                + "]\\d{0,30})?(?:[eE][-+]?\\d\\d?)?");
    }

    /**
     * Tells the notation from cells that only one of the two can read.
     *
     * @throws IllegalArgumentException if the cells have commas, and make sense either way
     */
    static Numbers in(List<String> cells, char delimiter) {
        long onlyPoint = cells.stream().filter(DECIMAL_POINT::readsAlone).count();
        long onlyComma = cells.stream().filter(DECIMAL_COMMA::readsAlone).count();
        List<String> either = cells.stream()
                .filter(cell -> DECIMAL_POINT.reads(cell) && DECIMAL_COMMA.reads(cell))
                .toList();
        List<String> withComma = either.stream().filter(it -> it.contains(",")).toList();
        if (onlyPoint != onlyComma || withComma.isEmpty()) {
            return onlyComma > onlyPoint ? DECIMAL_COMMA : DECIMAL_POINT;
        }
        boolean hasPoints = either.stream().anyMatch(it -> it.contains("."));
        if (delimiter == ';' && !hasPoints) {
            return DECIMAL_COMMA;
        }
        if (delimiter == ',' && hasPoints) {
            return DECIMAL_POINT;
        }
        throw new IllegalArgumentException("In " + withComma.get(0)
                + ", the comma could mark decimals or thousands. Save the file with decimal points and no separators.");
    }

    /** Returns the value of up to 18 digits, or -1 for any other text. */
    static long plainWhole(String text) {
        if (text.isEmpty() || text.length() > LONG_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = value * 10 + digit;
        }
        return value;
    }

    BigDecimal decimal(String text) {
        BigDecimal plain = plainDecimal(text);
        if (plain != null) {
            return plain;
        }
        String ascii = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('\u2212', '-');
        if (!reads(ascii)) {
            throw new IllegalArgumentException("is not a number.");
        }
        BigDecimal value =
                new BigDecimal(thousands.matcher(ascii).replaceAll("").replace(point, '.'));
        if (Math.abs(value.scale()) > MAX_SCALE) {
            throw new IllegalArgumentException("is too large or too small.");
        }
        return value.scale() < 0 ? value.setScale(0) : value;
    }

    long whole(String text) {
        long plain = plainWhole(text);
        try {
            return plain >= 0 ? plain : decimal(text).longValueExact();
        } catch (ArithmeticException e) {
            throw new IllegalArgumentException("is not a whole number.", e);
        }
    }

    /** Reads the form that nearly every cell has, without a regular expression or a copy of the text. */
    private @Nullable BigDecimal plainDecimal(String text) {
        int length = text.length();
        if (length == 0 || length > LONG_DIGITS) {
            return null;
        }
        long unscaled = 0;
        int scale = 0;
        for (int i = 0; i < length; i++) {
            char next = text.charAt(i);
            if (next >= '0' && next <= '9') {
                unscaled = unscaled * 10 + (next - '0');
            } else if (next == point && scale == 0 && i < length - 1) {
                scale = length - 1 - i;
            } else {
                return null;
            }
        }
        return BigDecimal.valueOf(unscaled, scale);
    }

    private boolean reads(String text) {
        return number.matcher(text).matches();
    }

    private boolean readsAlone(String text) {
        return reads(text) && !(this == DECIMAL_POINT ? DECIMAL_COMMA : DECIMAL_POINT).reads(text);
    }
}
