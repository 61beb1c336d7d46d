package io.github.binancefutures.mock.internal.history;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of a table as cells of text, headers among them. */
interface Records extends Closeable {
    /**
     * Returns the next row, or null at the end.
     *
     * @throws IllegalArgumentException with the reason, if the text is malformed
     */
    String @Nullable [] next() throws IOException;

    /** Returns the line of the row that was read last, or of the place at which reading failed. */
    long line();
}
