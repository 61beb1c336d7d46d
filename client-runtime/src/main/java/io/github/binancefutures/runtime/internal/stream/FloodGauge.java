package io.github.binancefutures.runtime.internal.stream;

/** Tells whether one listener is getting 10,000 events a second or more, by those of the period before this one. Its owner locks it. */
final class FloodGauge {
    private static final int PERIOD_MILLIS = 10;
    private static final int EVENTS_IN_A_PERIOD = 100;

    private long period;
    private long events;
    private boolean flooded;

    /** Counts an event that arrived at a time in epoch milliseconds, and returns whether it is part of a flood. */
    boolean count(long arrivedAt) {
        long current = arrivedAt / PERIOD_MILLIS;
        if (current != period) {
            flooded = current == period + 1 && events >= EVENTS_IN_A_PERIOD;
            period = current;
            events = 0;
        }
        events++;
        return flooded;
    }
}
