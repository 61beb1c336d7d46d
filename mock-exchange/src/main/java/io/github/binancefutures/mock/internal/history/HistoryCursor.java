package io.github.binancefutures.mock.internal.history;

import org.jspecify.annotations.Nullable;

/** One pass over history. Times never go back, and no row comes twice. For one thread at a time. */
public interface HistoryCursor extends AutoCloseable {
    /**
     * Returns the next row, or null at the end.
     *
     * @throws HistoryException if a row is unreadable, out of order, or contradicts another
     */
    @Nullable
    HistoryRow next();

    /** Returns about how much of the files' bytes has been read, from 0 to 100. */
    int percentRead();

    @Override
    void close();
}
