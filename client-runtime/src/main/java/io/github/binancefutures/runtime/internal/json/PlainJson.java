package io.github.binancefutures.runtime.internal.json;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document that is written as the exchange writes it: UTF-8 without white space, escapes or exponents.
 *
 * <p>It judges nothing. A method that meets anything else says so, and the whole document then goes to Jackson.
 */
public final class PlainJson {
    /** Stands for something that is not a plain whole number. No plain one has 19 digits. */
    public static final long NO_NUMBER = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 18;

    private final byte[] bytes;
    /** Whether the bytes were encoded from text, which turns half a surrogate pair into a question mark. */
    private final boolean encoded;

    private int position;
    private int tokensLeft;

    PlainJson(byte[] bytes, boolean encoded) {
        this.bytes = bytes;
        this.encoded = encoded;
    }

    /** Starts at the beginning of some text, which is copied. */
    public static PlainJson of(String text) {
        return new PlainJson(text.getBytes(StandardCharsets.UTF_8), true);
    }

    /** Reads what is left, but for some bytes at the end, as one value, or returns null. It can then be read again. */
    public <T> @Nullable T readAllBut(int lastBytes, Codec<T> codec) {
        int start = position;
        tokensLeft = Json.MAX_TOKENS - 1;
        try {
            T value = codec.readPlain(this);
            return position == bytes.length - lastBytes ? value : null;
        } finally {
            position = start;
        }
    }

    public int position() {
        return position;
    }

    /** Goes back to an earlier {@link #position}. */
    public void rewind(int earlier) {
        position = earlier;
    }

    /** Counts at least the keys, values and brackets of what is read next. Returns false if the limit on them might be passed. */
    public boolean admit(int tokens) {
        tokensLeft -= tokens;
        return tokensLeft > 0;
    }

    /** Passes an ASCII character, if it comes next. */
    public boolean take(char expected) {
        int at = position;
        if (at >= 0 && at < bytes.length && bytes[at] == expected) {
            position = at + 1;
            return true;
        }
        return false;
    }

    /** Passes some text, if it comes next. */
    public boolean take(Literal expected) {
        if (expected.standsAt(bytes, position)) {
            position += expected.length();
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
        return take('"') ? ShortTexts.of(bytes, from, position - 1 - from) : rarerString(from);
    }

    /** Reads an integer, or returns {@link #NO_NUMBER}. Whoever reads on refuses a fraction or an exponent. */
    public long wholeNumber() {
        boolean negative = take('-');
        int from = position;
        long word = Words.at(bytes, from);
        long number = 0;
        // Times and ids are longer than a word.
        if (Words.leadingDigits(word) == Long.BYTES) {
            number = Words.number(Long.BYTES, word);
            position += Long.BYTES;
        }
        number = appendDigits(number);
        int digits = position - from;
        if (digits == 0 || digits > MOST_DIGITS || (bytes[from] == '0' && (negative || digits > 1))) {
            return NO_NUMBER;
        }
        return negative ? -number : number;
    }

    /** Reads the digits of a decimal as {@link PackedDecimal#parse} does. Most fit in a word, which takes no branch for each digit. */
    public long packedDecimal() {
        int from = position;
        long word = Words.at(bytes, from);
        int wholeDigits = Words.leadingDigits(word);
        int point = (byte) (word >>> (Byte.SIZE * wholeDigits)) == '.' ? 1 : 0;
        long joined = point == 1 ? Words.without(wholeDigits, word) : word;
        int digits = Words.leadingDigits(joined);
        int length = digits + point;
        if (digits < wholeDigits + point || (length == Long.BYTES && (byte) Words.at(bytes, from + length) != '"')) {
            return longerDecimal();
        }
        position = from + length;
        return PackedDecimal.ofDigits(
                Words.number(digits, joined), (char) (word & 0xff), wholeDigits, digits - wholeDigits);
    }

    private long longerDecimal() {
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
    private @Nullable String rarerString(int from) {
        while (position < bytes.length
                && (bytes[position] < 0
                        || (bytes[position] >= ' ' && bytes[position] != '"' && bytes[position] != '\\'))) {
            position++;
        }
        String text = new String(bytes, from, position - from, StandardCharsets.UTF_8);
        return take('"') && text.indexOf('\uFFFD') < 0 && !(encoded && text.indexOf('?') >= 0) ? text : null;
    }
}
