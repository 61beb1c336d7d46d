package io.github.binancefutures.runtime.internal.json;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Some text that is expected in {@link PlainJson}, such as a key with its quotes and colon. */
public record Literal(
        int length, long head, long headMask, @Nullable Literal rest) {
    // A record, because the JIT treats the fields of a constant one as constants.

    /** Takes text without a zero byte. */
    public static Literal of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8), 0);
    }

    private static Literal of(byte[] bytes, int from) {
        int length = bytes.length - from;
        return new Literal(
                length,
                Words.at(bytes, from),
                Words.first(Math.min(length, Long.BYTES), -1L),
                length > Long.BYTES ? of(bytes, from + Long.BYTES) : null);
    }

    boolean standsAt(byte[] document, int index) {
        if ((Words.at(document, index) & headMask) != head) {
            return false;
        }
        int at = index;
        for (Literal part = rest; part != null; part = part.rest) {
            at += Long.BYTES;
            if ((Words.at(document, at) & part.headMask) != part.head) {
                return false;
            }
        }
        return true;
    }
}
