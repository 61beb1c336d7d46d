package io.github.binancefutures;

import io.github.binancefutures.runtime.internal.platform.Platform;
import java.time.Duration;
import java.time.Instant;

/**
 * Runs a bot's tasks by the client's clock, so that the bot needs no thread, and behaves alike live, in a simulation and over history.
 *
 * <p>Tasks run where listeners do, and may block. Two tasks may run at once, but one never overlaps itself. What a task throws is logged,
 * and a repeating one goes on. Closing the client cancels them all. Safe for concurrent use.
 */
public final class ClientTimers {
    private final Platform platform;

    ClientTimers(Platform platform) {
        this.platform = platform;
    }

    /** Returns the time on the client's clock. {@link FuturesClient#serverClock()} has the exchange's. */
    public Instant now() {
        return platform.timers().now();
    }

    /** Runs a task once, after a delay. With none, or a negative one, it runs as soon as it can. */
    public ScheduledTask after(Duration delay, Runnable task) {
        return new ScheduledTask(platform, task, null).startIn(delay);
    }

    /** Runs a task once, at a time. The delay is worked out now, so setting the clock later does not move it. */
    public ScheduledTask at(Instant time, Runnable task) {
        return after(Duration.between(now(), time), task);
    }

    /**
     * Runs a task after one period, and then at each further one. A turn that falls while the task is still running, or while the process
     * is paused, is not made up for.
     *
     * @throws IllegalArgumentException if the period is under a millisecond
     */
    public ScheduledTask every(Duration period, Runnable task) {
        if (period.compareTo(Duration.ofMillis(1)) < 0) {
            throw new IllegalArgumentException("period must be a millisecond or more, but is " + period + ".");
        }
        return new ScheduledTask(platform, task, period).startIn(period);
    }
}
