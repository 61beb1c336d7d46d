package io.github.binancefutures.risk;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** Counts the orders of the last minute. One counts until a minute after it is known to have arrived, so delays cannot bunch them. */
final class OrderPace {
    private static final long MINUTE = Duration.ofMinutes(1).toNanos();

    private final Timers timers;
    private final Deque<Long> arrivals = new ArrayDeque<>();
    private int underWay;

    OrderPace(Timers timers) {
        this.timers = timers;
    }

    int count() {
        long now = timers.nanos();
        while (!arrivals.isEmpty() && now - arrivals.getFirst() > MINUTE) {
            arrivals.removeFirst();
        }
        return underWay + arrivals.size();
    }

    void onDeparture() {
        underWay++;
    }

    void onEnd(boolean sent) {
        underWay--;
        if (sent) {
            arrivals.addLast(timers.nanos());
        }
    }
}
