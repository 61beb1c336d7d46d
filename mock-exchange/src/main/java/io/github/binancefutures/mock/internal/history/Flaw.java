package io.github.binancefutures.mock.internal.history;

import java.nio.file.Path;

/**
 * Something wrong with history that reading can go past. {@link #toString()} is the notice for the user.
 *
 * @param line of the row after a hole, or of the first row that repeats
 */
public record Flaw(Kind kind, String symbol, Path file, long line, String description) {
    /** What is wrong. */
    public enum Kind {
        /** Rows are missing. Nothing is put in their place. */
        HOLE,
        /** Rows came a second time, and were played once. */
        REPEAT
    }

    @Override
    public String toString() {
        return file + ", line " + line + ": " + description;
    }
}
