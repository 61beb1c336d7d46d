package io.github.binancefutures.runtime.internal.json;

import java.nio.charset.StandardCharsets;

/** Some text that is expected in {@link PlainJson}, such as a key with its quotes and colon. */
public final class Literal {
    final int length;

    private final long head;
    private final long headMask;
    private final byte[] bytes;

    public Literal(String text) {
        this.bytes = text.getBytes(StandardCharsets.UTF_8);
        this.length = bytes.length;
        this.head = Words.at(bytes, 0);
        this.headMask = Words.first(Math.min(length, Long.BYTES), -1L);
    }

    /** The document must have as many bytes left. */
    boolean standsAt(byte[] document, int index) {
        if ((Words.at(document, index) & headMask) != head) {
            return false;
        }
        for (int i = length - Long.BYTES; i > 0; i -= Long.BYTES) {
            if (Words.at(document, index + i) != Words.at(bytes, i)) {
                return false;
            }
        }
        return true;
    }
}
