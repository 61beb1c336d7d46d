package io.github.binancefutures.runtime.internal.platform;

import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.Timers;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs tasks when the client's time source says that they are due, on one thread. Tasks must not block.
 *
 * <p>With the system clock, delays are measured on the monotonic clock, so that setting the time does not disturb them. Any other
 * source can move at any moment, so it is polled while a task is waiting.
 */
final class ThreadTimers implements Timers, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ThreadTimers.class);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);
    private static final Duration LONGEST_DELAY = Duration.ofDays(36_500);

    private final InstantSource source;
    private final boolean system;
    private final Instant origin;
    private final long originNanos = System.nanoTime();
    private final ThreadFactory threadFactory;

    /**
     * A monitor, since callers hold monitors of their own. Before JDK 24, virtual threads that wait there for a {@code ReentrantLock} can
     * pin every carrier, and leave none for the thread whose turn it is.
     */
    private final Object lock = new Object();

    private final NavigableSet<Due> waiting =
            new TreeSet<>(Comparator.<Due>comparingLong(timer -> timer.due).thenComparingLong(timer -> timer.order));
    private long scheduled;
    /** When the thread looks again by itself. A timeout that is set and cancelled for each request then does not wake it each time. */
    private long nextLookAt = Long.MAX_VALUE;

    private boolean closed;

    ThreadTimers(InstantSource source, Threads threads) {
        this.source = source;
        this.system = source.equals(InstantSource.system()) || source.equals(Clock.systemUTC());
        this.origin = source.instant();
        this.threadFactory = threads.factory("timer");
    }

    @Override
    public Instant now() {
        return source.instant();
    }

    @Override
    public long nanos() {
        return system
                ? System.nanoTime() - originNanos
                : Duration.between(origin, source.instant()).toNanos();
    }

    @Override
    public Timer schedule(Duration delay, Runnable task) {
        long due = nanos() + (delay.compareTo(LONGEST_DELAY) > 0 ? LONGEST_DELAY : delay).toNanos();
        synchronized (lock) {
            Due timer = new Due(due, scheduled++, task);
            if (!closed) {
                waiting.add(timer);
                if (timer.order == 0) {
                    threadFactory.newThread(this::runUntilClosed).start();
                } else if (due < nextLookAt) {
                    nextLookAt = due;
                    lock.notifyAll();
                }
            }
            return timer;
        }
    }

    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            waiting.clear();
            lock.notifyAll();
        }
    }

    private void runUntilClosed() {
        for (Due timer = awaitDue(); timer != null; timer = awaitDue()) {
            try {
                timer.task.run();
            } catch (Throwable e) {
                LOG.error("A timed task failed; the other timers go on", Secrets.redact(e));
            }
        }
    }

    private @Nullable Due awaitDue() {
        synchronized (lock) {
            while (!closed) {
                long now = nanos();
                if (!waiting.isEmpty() && waiting.first().due <= now) {
                    return waiting.pollFirst();
                }
                if (!waiting.isEmpty()) {
                    nextLookAt = waiting.first().due;
                } else if (!system || nextLookAt <= now) {
                    nextLookAt = Long.MAX_VALUE;
                }
                long remaining = nextLookAt == Long.MAX_VALUE ? Long.MAX_VALUE : nextLookAt - now;
                try {
                    TimeUnit.NANOSECONDS.timedWait(
                            lock, system || waiting.isEmpty() ? remaining : Math.min(remaining, POLL_NANOS));
                } catch (InterruptedException e) {
                    LOG.debug("The timer thread was interrupted; only close() ends it");
                }
            }
            return null;
        }
    }

    /** A task that is waiting for its time. */
    private final class Due implements Timer {
        private final long due;
        private final long order;
        private final Runnable task;

        private Due(long due, long order, Runnable task) {
            this.due = due;
            this.order = order;
            this.task = task;
        }

        @Override
        public void cancel() {
            synchronized (lock) {
                waiting.remove(this);
            }
        }
    }
}
