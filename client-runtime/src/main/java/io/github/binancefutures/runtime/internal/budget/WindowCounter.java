package io.github.binancefutures.runtime.internal.budget;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;

/**
 * The use of one limit in fixed windows, as the exchange is thought to count.
 *
 * <p>Our idea of its clock is a little off, and a request takes time to arrive. So a window ends {@link #MARGIN_MILLIS} late here, and
 * whatever was spent near its end, or is still under way, counts in the next window too.
 */
final class WindowCounter {
    private static final long MARGIN_MILLIS = 250;
    private static final long SHOWN_FOR_MILLIS = 10_000;

    private final long windowMillis;
    private final Map<Priority, Integer> underWayByRank = new EnumMap<>(Priority.class);
    private long window = Long.MIN_VALUE;
    private long generation;
    private int own;
    /** The highest count that a reply has reported, plus what has ended since without a report. */
    private int reported;

    private int underWay;
    private int endedNearTheEdge;
    private int housekeeping;
    private long shownIn = -1;
    private long shownAt;
    private int silentReplies;

    /** One charge, and the window in which it was made. */
    record Mark(long generation, int cost, Priority rank) {}

    WindowCounter(Duration window) {
        this.windowMillis = window.toMillis();
    }

    /** Returns what is certainly used. */
    int used(Instant now) {
        roll(now);
        return Math.max(own, reported);
    }

    /** Returns what is used if none of the requests under way has been reported yet. It falls back as they end. */
    int usedAtMost(Instant now) {
        roll(now);
        return Math.max(own, reported + underWay);
    }

    /** Returns what this process has spent. */
    int own(Instant now) {
        roll(now);
        return own;
    }

    /** Returns the number of the current window, counted from the epoch. */
    long window(Instant now) {
        roll(now);
        return window;
    }

    /** Returns what housekeeping has spent. */
    int housekeeping(Instant now) {
        roll(now);
        return housekeeping;
    }

    int underWay(Priority rank) {
        return underWayByRank.getOrDefault(rank, 0);
    }

    /** Tells whether a reply has lately shown what all processes have spent in this window. */
    boolean isShown(Instant now) {
        roll(now);
        return shownIn == generation && now.toEpochMilli() - shownAt <= SHOWN_FOR_MILLIS;
    }

    /** Returns how many replies in a row have come without a count. */
    int silentReplies() {
        return silentReplies;
    }

    Instant resetsAt(Instant now) {
        roll(now);
        return Instant.ofEpochMilli(end());
    }

    Mark spend(int cost, Priority rank, Instant now) {
        roll(now);
        own += cost;
        underWay += cost;
        underWayByRank.merge(rank, cost, Integer::sum);
        housekeeping += rank == Priority.HOUSEKEEPING ? cost : 0;
        return new Mark(generation, cost, rank);
    }

    void refund(Mark mark) {
        release(mark);
        own -= mark.cost;
        housekeeping -= mark.rank == Priority.HOUSEKEEPING && mark.generation == generation ? mark.cost : 0;
    }

    /** Ends a request. Its header, or -1 if there is none, includes what other processes have spent. */
    void settle(Mark mark, boolean answered, int header, Instant now) {
        roll(now);
        release(mark);
        if (now.toEpochMilli() >= end() - 2 * MARGIN_MILLIS) {
            endedNearTheEdge += mark.cost;
        }
        if (header >= 0 && mark.generation == generation) {
            reported = Math.max(reported, header);
            shownIn = generation;
            shownAt = now.toEpochMilli();
        } else {
            reported += mark.cost;
        }
        silentReplies = header >= 0 ? 0 : Math.min(silentReplies + (answered ? 1 : 0), Integer.SIZE - 1);
    }

    private void release(Mark mark) {
        underWay -= mark.cost;
        underWayByRank.merge(mark.rank, -mark.cost, Integer::sum);
    }

    private long end() {
        return (window + 1) * windowMillis + MARGIN_MILLIS;
    }

    private void roll(Instant now) {
        long current = Math.floorDiv(now.toEpochMilli() - MARGIN_MILLIS, windowMillis);
        if (current > window) {
            own = underWay + (current == window + 1 ? endedNearTheEdge : 0);
            reported = own - underWay;
            endedNearTheEdge = 0;
            housekeeping = 0;
            generation++;
        }
        // If the clock was corrected backwards, the counts stay.
        window = current;
    }
}
