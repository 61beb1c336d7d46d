package io.github.binancefutures.runtime.internal.budget;

import java.time.Instant;

/**
 * One limit at one moment, as this process sees it.
 *
 * @param key names the limit, and whose it is, alike in all processes
 * @param window the number of the current window; {@link #SLIDING} for a quota, which has none
 * @param capacity what of the limit lies outside the reserve
 * @param own what this process has spent
 * @param seen what all have spent, as far as replies have shown
 * @param booked what periodic work has booked of each window
 * @param bookedLeft what of that it has not spent yet
 * @param percentLeft how much of the window is still to come
 * @param countsUntil when all that has been spent stops counting
 */
record Reading(
        String key,
        long window,
        int capacity,
        int own,
        int seen,
        int booked,
        int bookedLeft,
        int percentLeft,
        Instant countsUntil) {
    static final long SLIDING = -1;

    /** Returns the same limit at the start of the next window. */
    Reading next() {
        return new Reading(key, window + 1, capacity, 0, 0, booked, booked, 100, countsUntil);
    }
}
