package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Has the gate look at its queue again, on one client's timers. */
final class Alarm {
    private static final Duration LONGEST_SLEEP = Duration.ofDays(1);
    /** The same moment, worked out twice, differs by the time between two readings of the clock. */
    private static final long SAME_MOMENT_NANOS = 1_000_000;

    private final Timers timers;
    private final Runnable look;
    private Timers.@Nullable Timer set;
    private long due;

    Alarm(Timers timers, Runnable look) {
        this.timers = timers;
        this.look = look;
    }

    /** Does nothing if it will ring sooner anyway. */
    synchronized void ringIn(Duration delay) {
        Duration bounded = delay.compareTo(LONGEST_SLEEP) < 0 ? delay : LONGEST_SLEEP;
        long wanted = timers.nanos() + bounded.toNanos();
        if (set != null && due <= wanted + SAME_MOMENT_NANOS) {
            return;
        }
        if (set != null) {
            set.cancel();
        }
        due = wanted;
        set = timers.schedule(bounded, this::ring);
    }

    private void ring() {
        synchronized (this) {
            set = null;
        }
        look.run();
    }
}
