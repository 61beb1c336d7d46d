package io.github.binancefutures.runtime.internal.json;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at eight bytes of text at once, as a {@code long} whose lowest byte is the first. That spares a branch for each byte. */
final class Words {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Words() {}

    /** Returns the bytes from an index, with zeros past the array's end. */
    static long at(byte[] bytes, int index) {
        return index <= bytes.length - Long.BYTES ? (long) LONGS.get(bytes, index) : last(bytes, index);
    }

    /** Keeps the first bytes, from none to all eight. */
    static long first(int count, long word) {
        return word & ~((-1L << (4 * count)) << (4 * count));
    }

    /** Returns how many bytes come before the first quote, backslash, question mark, control character or byte outside ASCII. */
    static int leadingLetters(long word) {
        return bytesBefore(word
                | (word - ' ' * EACH_BYTE)
                | ((word ^ ('?' * EACH_BYTE)) - EACH_BYTE)
                | ((word ^ ('"' * EACH_BYTE)) - EACH_BYTE)
                | ((word ^ ('\\' * EACH_BYTE)) - EACH_BYTE));
    }

    /** Returns how many bytes come before the first that is no digit. */
    static int leadingDigits(long word) {
        long values = word ^ ('0' * EACH_BYTE);
        return bytesBefore(values | (values + (0x80 - 10) * EACH_BYTE));
    }

    /** Drops one of the eight bytes, and moves the later ones up. */
    static long without(int index, long word) {
        long before = first(index, -1L);
        return (word & before) | ((word >>> Byte.SIZE) & ~before);
    }

    /** Returns the number that the first bytes spell: from one to eight, all digits. Each step joins neighbours. */
    static long number(int digits, long word) {
        long ones = (word << (Long.SIZE - Byte.SIZE * digits)) & (0x0f * EACH_BYTE);
        long pairs = ((ones * (1 + (10 << 8))) >>> 8) & 0x00ff00ff00ff00ffL;
        long fours = ((pairs * (1 + (100 << 16))) >>> 16) & 0x0000ffff0000ffffL;
        return (fours * (1 + (10_000L << 32))) >>> 32;
    }

    /** A byte is flagged by its high bit. A carry can flag later ones wrongly, but never an earlier one. */
    private static int bytesBefore(long flagged) {
        return Long.numberOfTrailingZeros(flagged & HIGH_BITS) >>> 3;
    }

    private static long last(byte[] bytes, int index) {
        long word = 0;
        for (int i = bytes.length - 1; i >= index; i--) {
            word = (word << Byte.SIZE) | (bytes[i] & 0xff);
        }
        return word;
    }
}
