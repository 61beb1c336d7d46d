package io.github.binancefutures.runtime.internal.json;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document that is written as the exchange writes it: UTF-8 without white space, escapes or exponents.
 *
 * <p>It judges nothing. A method that meets anything else says so, and the whole document then goes to Jackson. A value may run past the
 * document's end into the rest of the array: such a document is not {@linkplain #isAtEnd at its end} afterwards.
 */
public final class PlainJson {
    /** Stands for something that is not a plain whole number. No plain one has 19 digits. */
    public static final long NO_NUMBER = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 18;

    /** A bracket or comma brings two tokens at most, so a document that stays under this is within the limit on tokens. */
    private static final int MOST_MARKS = Json.MAX_TOKENS / 2 - 1;

    private final byte[] bytes;
    private final int end;
    /** Whether the bytes were encoded from text, which turns half a surrogate pair into a question mark. */
    private final boolean encoded;

    private int position;
    private int marks;

    PlainJson(byte[] bytes, int from, int to, boolean encoded) {
        this.bytes = bytes;
        this.position = from;
        this.end = to;
        this.encoded = encoded;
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

    /** Passes an ASCII character, if it comes next. */
    public boolean take(char expected) {
        if (position < end && bytes[position] == expected) {
            position++;
            return true;
        }
        return false;
    }

    /** Passes some text, if it comes next. */
    public boolean take(Literal expected) {
        if (end - position >= expected.length && expected.standsAt(bytes, position)) {
            position += expected.length;
            return true;
        }
        return false;
    }

    /** Reads a string, or returns null. */
    public @Nullable String string() {
        if (!take('"')) {
            return null;
        }
        int from = position;
        int letters;
        do {
            letters = Words.leadingLetters(Words.at(bytes, position));
            position += letters;
        } while (letters == Long.BYTES);
        String text = take('"') ? ShortTexts.of(bytes, from, position - 1 - from) : outsideAscii(from);
        return text != null && encoded && text.indexOf('?') >= 0 ? null : text;
    }

    /** Reads an integer, or returns {@link #NO_NUMBER}. Whoever reads on refuses a fraction or an exponent. */
    public long wholeNumber() {
        boolean negative = take('-');
        int from = position;
        long number = appendDigits(0);
        int digits = position - from;
        if (digits == 0 || digits > MOST_DIGITS || (bytes[from] == '0' && (negative || digits > 1))) {
            return NO_NUMBER;
        }
        return negative ? -number : number;
    }

    /** Reads the digits of a decimal as {@link PackedDecimal#parse} does. */
    public long packedDecimal() {
        int from = position;
        long unscaled = appendDigits(0);
        int wholeDigits = position - from;
        int scale = 0;
        if (take('.')) {
            unscaled = appendDigits(unscaled);
            scale = position - from - wholeDigits - 1;
            if (scale == 0) {
                return PackedDecimal.NONE;
            }
        }
        return wholeDigits == 0
                ? PackedDecimal.NONE
                : PackedDecimal.ofDigits(unscaled, (char) bytes[from], wholeDigits, scale);
    }

    /** May overflow, so the caller counts the digits. */
    private long appendDigits(long before) {
        long number = before;
        int i = position;
        for (int digit; i < bytes.length && (digit = bytes[i] - '0') >= 0 && digit <= 9; i++) {
            number = number * 10 + digit;
        }
        position = i;
        return number;
    }

    /** Reads the rest of a string such as a contract's name in Chinese. The decoder hides damage behind the replacement character. */
    private @Nullable String outsideAscii(int from) {
        while (position < end
                && (bytes[position] < 0
                        || (bytes[position] >= ' ' && bytes[position] != '"' && bytes[position] != '\\'))) {
            position++;
        }
        String text = new String(bytes, from, position - from, StandardCharsets.UTF_8);
        return take('"') && text.indexOf('\uFFFD') < 0 ? text : null;
    }
}
