package io.github.binancefutures.mock.internal.history;

import org.jspecify.annotations.Nullable;

/** A history file cannot be used. The message names the file, the line if there is one, and what to do. */
public final class HistoryException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    HistoryException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
