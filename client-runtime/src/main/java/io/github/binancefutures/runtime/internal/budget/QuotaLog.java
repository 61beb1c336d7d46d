package io.github.binancefutures.runtime.internal.budget;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.Deque;

/** The recent requests under one quota. No source says where its windows start, so they slide; a monthly one follows the calendar. */
final class QuotaLog {
    private static final Duration SHORTEST_MONTH = Duration.ofDays(28);
    /** Covers the time that a request takes to arrive. */
    private static final Duration MARGIN = Duration.ofSeconds(1);

    private final Duration window;
    private final Deque<Instant> expiries = new ArrayDeque<>();

    QuotaLog(Duration window) {
        this.window = window;
    }

    int used(Instant now) {
        while (!expiries.isEmpty() && !expiries.getFirst().isAfter(now)) {
            expiries.removeFirst();
        }
        return expiries.size();
    }

    /** Returns when the oldest request stops counting. */
    Instant nextExpiry(Instant now) {
        return used(now) == 0 ? now : expiries.getFirst();
    }

    /** Returns when the latest request stops counting. */
    Instant lastExpiry(Instant now) {
        return used(now) == 0 ? now : expiries.getLast();
    }

    void spend(Instant now) {
        expiries.addLast(
                window.compareTo(SHORTEST_MONTH) < 0
                        ? now.plus(window).plus(MARGIN)
                        : now.atZone(ZoneOffset.UTC)
                                .truncatedTo(ChronoUnit.DAYS)
                                .withDayOfMonth(1)
                                .plusMonths(1)
                                .toInstant());
    }

    void refund() {
        expiries.pollLast();
    }
}
