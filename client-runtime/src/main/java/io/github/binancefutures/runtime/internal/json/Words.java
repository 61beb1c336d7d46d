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

    /** Returns how many bytes come before the first quote, backslash, control character or byte outside ASCII. */
    static int leadingLetters(long word) {
        return bytesBefore(word
                | (word - ' ' * EACH_BYTE)
                | ((word ^ ('"' * EACH_BYTE)) - EACH_BYTE)
                | ((word ^ ('\\' * EACH_BYTE)) - EACH_BYTE));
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
