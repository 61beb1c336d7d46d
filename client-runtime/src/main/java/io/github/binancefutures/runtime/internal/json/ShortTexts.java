package io.github.binancefutures.runtime.internal.json;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reuses the strings of symbols, assets, events and streams, which come again in every message. */
final class ShortTexts {
    /** Too short for a listen key, which must not linger here. */
    private static final int LONGEST = 3 * Long.BYTES;

    private static final int PLACE_BITS = 11;
    private static final long SPREAD = 0x9e3779b97f4a7c15L;

    private record Text(long head, long middle, long tail, String text) {}

    /** Each text has one place, and pushes out what was there. Entries are immutable, so threads may race on it. */
    private static final @Nullable Text[] RECENT = new Text[1 << PLACE_BITS];

    private ShortTexts() {}

    /** Returns the text of some printable ASCII. */
    static String of(byte[] bytes, int from, int length) {
        if (length > LONGEST) {
            return new String(bytes, from, length, StandardCharsets.ISO_8859_1);
        }
        long head = word(bytes, from, length);
        long middle = word(bytes, from + Long.BYTES, length - Long.BYTES);
        long tail = word(bytes, from + 2 * Long.BYTES, length - 2 * Long.BYTES);
        int place = (int) (((head + 31 * (middle + 31 * tail)) * SPREAD) >>> (Long.SIZE - PLACE_BITS));
        Text known = RECENT[place];
        if (known == null || known.head != head || known.middle != middle || known.tail != tail) {
            known = new Text(head, middle, tail, new String(bytes, from, length, StandardCharsets.ISO_8859_1));
            RECENT[place] = known;
        }
        return known.text;
    }

    private static long word(byte[] bytes, int from, int length) {
        return length <= 0 ? 0 : Words.first(Math.min(length, Long.BYTES), Words.at(bytes, from));
    }
}
