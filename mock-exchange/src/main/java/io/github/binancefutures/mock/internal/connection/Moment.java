package io.github.binancefutures.mock.internal.connection;

import java.time.Duration;

/** One moment, in milliseconds on the mock's clock and in real time. */
record Moment(long shown, long elapsed) {
    boolean isOnMockClockPast(Moment earlier, Duration wait) {
        return shown - earlier.shown >= wait.toMillis();
    }

    boolean isInRealTimePast(Moment earlier, Duration wait) {
        return elapsed - earlier.elapsed >= wait.toMillis();
    }
}
