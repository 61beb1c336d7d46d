package io.github.binancefutures.mock.internal.replay;

import java.nio.file.Path;
import java.util.Optional;

/** Counts the lines of a recording whose times go backwards. */
final class Disorder {
    private long latest;
    private int lines;
    private int firstLine;
    private long furthest;

    void note(int lineNumber, long time) {
        if (time > 0 && time < latest) {
            firstLine = lines++ == 0 ? lineNumber : firstLine;
            furthest = Math.max(furthest, latest - time);
        }
        if (time > latest || (time > 0 && latest - time > Playback.LONGEST_PAUSE_MILLIS)) {
            latest = time;
        }
    }

    /** Returns what to tell the user; empty if the times are in order. */
    Optional<String> notice(Path recording) {
        return lines == 0
                ? Optional.empty()
                : Optional.of(
                        recording + ", line " + firstLine + ": the time goes backwards. Lines out of order: " + lines
                                + ", by up to " + furthest
                                + " ms. They play in the file's order, without a pause. To keep their distances, sort the file by time.");
    }
}
