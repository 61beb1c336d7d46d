package io.github.binancefutures;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.UserCode;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A task that {@link ClientTimers} will run. Safe for concurrent use. */
public final class ScheduledTask {
    private final Platform platform;
    private final UserCode userCode;
    private final Runnable task;
    private final @Nullable Duration period;
    private final long startedAt;
    private Timers.@Nullable Timer timer;
    private volatile boolean cancelled;

    ScheduledTask(Platform platform, Runnable task, @Nullable Duration period) {
        this.platform = platform;
        this.userCode = new UserCode(platform, "A task of the client's timers");
        this.task = Objects.requireNonNull(task, "task");
        this.period = period;
        this.startedAt = platform.timers().nanos();
    }

    /** Keeps the task from starting again. A run that has begun goes on to its end. */
    public synchronized void cancel() {
        cancelled = true;
        if (timer != null) {
            timer.cancel();
        }
    }

    synchronized ScheduledTask startIn(Duration delay) {
        if (!cancelled) {
            timer = platform.timers()
                    .schedule(
                            delay.isNegative() ? Duration.ZERO : delay,
                            () -> platform.listeners().execute(this::run));
        }
        return this;
    }

    private void run() {
        if (!cancelled) {
            userCode.run(task);
        }
        if (period != null) {
            long nanos = TimeUnit.NANOSECONDS.convert(period);
            startIn(Duration.ofNanos(nanos - Math.floorMod(platform.timers().nanos() - startedAt, nanos)));
        }
    }
}
