package io.github.binancefutures.mock.internal.history;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of one file. */
interface RowReader extends Closeable {
    /**
     * Returns the next row, or null at the end.
     *
     * @throws IllegalArgumentException with the reason, if the row is malformed
     */
    @Nullable
    HistoryRow next() throws IOException;

    /** Returns the line of the row that was returned last, or of the place at which reading failed. */
    long line();
}
