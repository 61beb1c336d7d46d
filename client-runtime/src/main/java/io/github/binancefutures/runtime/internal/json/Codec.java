package io.github.binancefutures.runtime.internal.json;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type in its wire form. Implementations keep no state, and any thread may use them.
 *
 * @param <T> the Java type
 */
public interface Codec<T> {
    /**
     * Reads one value. The parser stands on the value's first token, and is left on its last.
     *
     * @throws MalformedJsonException if the value as a whole has another shape, is {@code null}, or passes a limit
     */
    T read(JsonParser parser) throws IOException;

    /** Reads one value quickly, or returns null for {@link #read} to try. A value that it returns is the one that {@code read} would. */
    default @Nullable T readPlain(PlainJson json) {
        return null;
    }

    /** Writes one value as the exchange would send it. */
    void write(T value, JsonGenerator generator) throws IOException;
}
