package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Says when one tracker's routine checks are due. The trackers of a process take places that are spread evenly over the period. */
final class CheckSchedule {
    /** One check in this many is a whole reading, for what a cheap one cannot see. */
    private static final int CHECKS_PER_READING = 20;

    /** Steps of this share of a circle, in 2^32 parts, leave the points evenly spread, however many there are. */
    private static final long GOLDEN_STEP = 0x9E3779B9L;

    private static final Duration WHERE_NOTHING_IS_LOST = Duration.ofHours(6);

    private final Timers timers;
    private final long period;
    private long dueAt;
    private long untilReading;

    /** The place of the latest tracker. Its start is random, so that processes differ. */
    private record Places(AtomicLong latest) {}

    CheckSchedule(Platform platform, Duration usualPeriod) {
        Duration period = platform.isDependable() ? WHERE_NOTHING_IS_LOST : usualPeriod;
        this.timers = platform.timers();
        this.period = period.toNanos();
        long place = platform.shared(
                                Places.class,
                                () -> new Places(
                                        new AtomicLong(platform.random().nextInt())))
                        .latest()
                        .addAndGet(GOLDEN_STEP)
                & 0xFFFFFFFFL;
        // One place in the cycle of whole readings fixes both the minute of those and the second of every check.
        long cycle = period.toMillis() * CHECKS_PER_READING;
        long untilOwn = 1
                + Math.floorMod(
                        ((place * cycle) >>> Integer.SIZE) - timers.now().toEpochMilli(), cycle);
        this.untilReading = (untilOwn - 1) / period.toMillis();
        this.dueAt = timers.nanos() + TimeUnit.MILLISECONDS.toNanos(untilOwn - untilReading * period.toMillis());
    }

    Duration untilNext() {
        return Duration.ofNanos(Math.max(0, dueAt - timers.nanos()));
    }

    /** Moves on from the check that is due, and any that a pause has skipped. Tells whether it is to be a whole reading. */
    boolean advance() {
        long checks = 1 + Math.max(0, timers.nanos() - dueAt) / period;
        dueAt += checks * period;
        boolean whole = untilReading < checks;
        untilReading = Math.floorMod(untilReading - checks, (long) CHECKS_PER_READING);
        return whole;
    }
}
