package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The timer of one link, which also notices a pause of this process: a beat that is overdue while nothing else happened either. What
 * waited in a socket meanwhile would otherwise pass for new. Guarded by the link's lock.
 */
final class Pulse {
    /** Less than this is the usual noise of a busy machine. */
    private static final long NOTICEABLE = Duration.ofSeconds(2).toNanos();

    /** A time in which this process may not have run. */
    record Pause(Instant from, Duration length) {}

    private final Timers timers;
    private final Timers realTime;
    private final Runnable beat;
    private Timers.@Nullable Timer timer;
    private long dueAt;
    private long reallyDueAt;
    private long aliveAt;

    Pulse(Platform platform, Runnable beat) {
        this.timers = platform.timers();
        this.realTime = platform.networkTimers();
        this.beat = beat;
    }

    /** Sets the next beat, in place of any other. */
    void beatIn(long nanos) {
        if (timer != null) {
            timer.cancel();
        }
        aliveAt = timers.nanos();
        dueAt = aliveAt + nanos;
        reallyDueAt = realTime.nanos() + nanos;
        timer = timers.schedule(Duration.ofNanos(nanos), beat);
    }

    void beatWithin(long nanos, long now) {
        if (dueAt - now > nanos) {
            beatIn(nanos);
        }
    }

    /** Notes that the process runs, and returns the pause that has just ended, if there was one. */
    @Nullable
    Pause alive(long now) {
        long unseen = now - aliveAt;
        long late = Math.min(unseen, now - dueAt);
        aliveAt = now;
        if (late < NOTICEABLE) {
            return null;
        }
        // A test that moves the client's clock has paused nothing.
        late = Math.min(late, realTime.nanos() - reallyDueAt);
        return late < NOTICEABLE ? null : new Pause(timers.now().minusNanos(unseen), Duration.ofNanos(late));
    }
}
