package io.github.binancefutures.runtime.internal.json;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document that is written as the exchange writes it: without white space, escapes or exponents.
 *
 * <p>It judges nothing. A method that meets anything else says so, and the whole document then goes to Jackson.
 */
public final class PlainJson {
    /** Stands for something that is not a plain whole number. No plain one has 19 digits. */
    public static final long NO_NUMBER = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 18;

    /** A bracket or comma brings two tokens at most, so a document that stays under this is within the limit on tokens. */
    private static final int MOST_MARKS = Json.MAX_TOKENS / 2 - 1;

    private final String text;
    private final int end;
    /** The UTF-8 that the text stands for, a character for each byte; null if the document came as text. */
    private final byte @Nullable [] bytes;

    private int position;
    private int marks;

    PlainJson(String text, int from, int to, byte @Nullable [] bytes) {
        this.text = text;
        this.position = from;
        this.end = to;
        this.bytes = bytes;
    }

    public int position() {
        return position;
    }

    /** Goes back to an earlier {@link #position}. */
    public void rewind(int earlier) {
        position = earlier;
    }

    boolean isAtEnd() {
        return position == end;
    }

    /** Passes a bracket or a comma, if it comes next. */
    public boolean takeMark(char mark) {
        return take(mark) && ++marks < MOST_MARKS;
    }

    /** Passes a character, if it comes next. */
    public boolean take(char expected) {
        if (position < end && text.charAt(position) == expected) {
            position++;
            return true;
        }
        return false;
    }

    /** Passes some ASCII characters, if they come next. */
    public boolean take(byte[] expected) {
        int from = position;
        if (end - from < expected.length) {
            return false;
        }
        boolean same = bytes != null && expected.length >= Long.BYTES
                ? Arrays.equals(bytes, from, from + expected.length, expected, 0, expected.length)
                : spells(from, expected);
        if (same) {
            position = from + expected.length;
        }
        return same;
    }

    private boolean spells(int from, byte[] expected) {
        for (int i = 0; i < expected.length; i++) {
            if (text.charAt(from + i) != expected[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the bytes of some ASCII text, for {@link #take(byte[])}. */
    public static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** Reads a string, or returns null. */
    public @Nullable String string() {
        if (!take('"')) {
            return null;
        }
        int from = position;
        int hash = 0;
        int allBits = 0;
        for (int i = from; i < end; i++) {
            char next = text.charAt(i);
            if (next == '"') {
                position = i + 1;
                return bytes != null && allBits > Byte.MAX_VALUE
                        ? decode(bytes, from, i)
                        : ShortTexts.of(text, from, i, hash);
            }
            if (next < ' ' || next == '\\') {
                return null;
            }
            hash = 31 * hash + next;
            allBits |= next;
        }
        return null;
    }

    /** Reads an integer, or returns {@link #NO_NUMBER}. Whoever reads on refuses a fraction or an exponent. */
    public long wholeNumber() {
        boolean negative = take('-');
        int from = position;
        int i = from;
        long number = 0;
        for (int digit; i < end && (digit = text.charAt(i) - '0') >= 0 && digit <= 9; i++) {
            number = number * 10 + digit;
        }
        position = i;
        if (i == from || i - from > MOST_DIGITS || (text.charAt(from) == '0' && (negative || i - from > 1))) {
            return NO_NUMBER;
        }
        return negative ? -number : number;
    }

    /** Reads the digits of a decimal as {@link PackedDecimal#parse} does. */
    public long packedDecimal() {
        int from = position;
        int i = from;
        int point = -1;
        long unscaled = 0;
        for (; i < end; i++) {
            int digit = text.charAt(i) - '0';
            if (digit >= 0 && digit <= 9) {
                unscaled = unscaled * 10 + digit;
            } else if (digit == '.' - '0' && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        position = i;
        return i == from || point == i - 1
                ? PackedDecimal.NONE
                : PackedDecimal.ofDigits(
                        unscaled, text.charAt(from), (point < 0 ? i : point) - from, point < 0 ? 0 : i - point - 1);
    }

    /** The decoder hides a damaged sequence behind the replacement character. */
    private static @Nullable String decode(byte[] utf8, int from, int to) {
        String decoded = new String(utf8, from, to - from, StandardCharsets.UTF_8);
        return decoded.indexOf('\uFFFD') < 0 ? decoded : null;
    }
}
