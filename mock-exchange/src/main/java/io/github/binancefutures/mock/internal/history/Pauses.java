package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The times at which one series has no rows, for over a minute or a candle. */
final class Pauses {
    private static final long MINUTE = Interval.ONE_MINUTE.longestMillis();

    /** The time of the row after each pause, by that of the row before it. */
    private final NavigableMap<Long, Long> resumptions = new TreeMap<>();

    private long latest = Long.MIN_VALUE;

    void add(HistoryRow row) {
        long usual = row instanceof HistoryRow.Candle candle
                ? Math.max(MINUTE, candle.interval().longestMillis())
                : MINUTE;
        if (latest < row.time() - usual) {
            resumptions.put(latest, row.time());
        }
        latest = row.time();
    }

    /** Tells whether there is no row from one time up to another. */
    boolean cover(long start, long end) {
        Map.Entry<Long, Long> pause = resumptions.lowerEntry(start);
        return latest < start || (pause != null && pause.getValue() >= end);
    }
}
