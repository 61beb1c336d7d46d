package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** Tells a candle's interval from its length. */
final class Intervals {
    static final long MINUTE = Duration.ofMinutes(1).toMillis();

    private static final long SHORTEST_MONTH = Duration.ofDays(28).toMillis();

    private Intervals() {}

    static Optional<Interval> lasting(long millis) {
        return Arrays.stream(Interval.values())
                .filter(interval -> interval == Interval.ONE_MONTH
                        ? millis >= SHORTEST_MONTH && millis <= interval.next(0)
                        : millis == interval.next(0))
                .findFirst();
    }
}
