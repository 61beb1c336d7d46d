package io.github.binancefutures.mock.internal.pipeline;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The true time of one mock, running or frozen, and the work that waits for it. Safe for concurrent use. */
public final class Timeline implements InstantSource {
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    private static final double MAX_SPEED = 100_000;

    private final InstantSource realTime;
    private final boolean simulated;
    private final PriorityQueue<Task> tasks =
            new PriorityQueue<>(Comparator.comparing(Task::due).thenComparingLong(Task::sequence));
    private long scheduled;
    private volatile Setting setting;

    private record Task(Instant due, long sequence, Runnable work) {}

    /**
     * The clock showed {@code shown} at the real time {@code since}, or shows it for good if that is null.
     *
     * @param unhurried what it would have shown then without speed and skips
     */
    private record Setting(
            Instant shown, Instant unhurried, @Nullable Instant since, double speed) {
        Setting at(Instant realTime) {
            if (since == null) {
                return this;
            }
            Duration passed = Duration.between(since, realTime);
            Duration onClock = speed == 1 ? passed : Duration.ofMillis((long) (passed.toNanos() / 1e6 * speed));
            return new Setting(shown.plus(onClock), unhurried.plus(passed), realTime, speed);
        }
    }

    public Timeline(TimeSource time) {
        realTime = time.wallClock();
        simulated = time.runFor() != null;
        Instant now = realTime.instant();
        setting = new Setting(now, now, now, 1);
    }

    @Override
    public Instant instant() {
        return simulated ? realTime.instant() : present().shown();
    }

    @Override
    public long millis() {
        return simulated ? realTime.millis() : instant().toEpochMilli();
    }

    /** Returns the time without what speed and skips have added: the one by which a client keeps its connections. */
    public long unhurriedMillis() {
        return simulated ? realTime.millis() : present().unhurried().toEpochMilli();
    }

    /** Returns what speed and skips have added. */
    public long hurryMillis() {
        Setting now = simulated ? setting : present();
        return Duration.between(now.unhurried(), now.shown()).toMillis();
    }

    public boolean isFrozen() {
        return !simulated && setting.since() == null;
    }

    public synchronized void setFrozen(boolean frozen) {
        Setting now = present();
        Instant since = now.since() != null ? now.since() : realTime.instant();
        setting = new Setting(now.shown(), now.unhurried(), frozen ? null : since, now.speed());
    }

    public double speed() {
        return setting.speed();
    }

    /** Makes the running clock go this many times as fast as real time. */
    public synchronized void setSpeed(double speed) {
        Setting now = present();
        setting = new Setting(now.shown(), now.unhurried(), now.since(), simulated ? 1 : requireSpeed(speed));
    }

    /** Returns a speed that the clock can have, or throws {@link IllegalArgumentException}. */
    public static double requireSpeed(double speed) {
        if (!(speed >= 1 && speed <= MAX_SPEED)) {
            throw new IllegalArgumentException("The speed is " + speed + ". Give 1 to " + (long) MAX_SPEED
                    + ", such as 60 for a minute in each second.");
        }
        return speed;
    }

    /** Returns when the first work is due, in epoch milliseconds; {@link Long#MAX_VALUE} if none waits. */
    public synchronized long nextDue() {
        return tasks.isEmpty()
                ? Long.MAX_VALUE
                : tasks.element().due().plusNanos(999_999).toEpochMilli();
    }

    /** Starts again at a time, or at the real time for null, and drops the waiting work. */
    public synchronized void restart(@Nullable Instant time, boolean frozen) {
        Instant now = realTime.instant();
        Instant start = time == null ? now : requireInRange(time);
        setting = new Setting(start, start, frozen ? null : now, 1);
        tasks.clear();
    }

    public synchronized void advance(Duration amount) {
        moveTo(timeAfter(amount), false);
    }

    public synchronized void advanceTo(Instant time, boolean frozen) {
        requireNotPast(time);
        setFrozen(frozen);
        moveTo(time, false);
    }

    /** Moves forward, and leaves {@link #unhurriedMillis()} where it is. */
    public synchronized void skipTo(Instant time) {
        moveTo(time, true);
    }

    /** Returns where an advance would end, or throws {@link IllegalArgumentException}. */
    public Instant timeAfter(Duration amount) {
        Instant now = instant();
        if (amount.isNegative() || amount.compareTo(Duration.between(now, LATEST)) > 0) {
            throw new IllegalArgumentException(
                    "The clock cannot advance by " + amount + ". Give a positive time that ends before 9999.");
        }
        return now.plus(amount);
    }

    /** Returns a time that the clock can advance to, or throws {@link IllegalArgumentException}. */
    public Instant requireNotPast(Instant time) {
        Instant now = instant();
        // Users read the clock in milliseconds, so the one that it shows has not passed.
        if (requireInRange(time).toEpochMilli() < now.toEpochMilli()) {
            throw new IllegalArgumentException("The clock cannot go back from " + now + " to " + time
                    + ". To begin earlier, reset with a start time.");
        }
        return time;
    }

    /** Stops on the way wherever work is due, so that it is done at its own time. */
    private void moveTo(Instant target, boolean skips) {
        while (!tasks.isEmpty() && !tasks.element().due().isAfter(target)) {
            showAtLeast(tasks.element().due(), skips);
            runDue();
        }
        showAtLeast(target, skips);
    }

    /** Does the work whose time has come. */
    public synchronized void runDue() {
        while (!tasks.isEmpty() && !tasks.element().due().isAfter(instant())) {
            tasks.remove().work().run();
        }
    }

    /** Has work done once the clock has moved on by a delay. It runs with the lock of this timeline held. */
    public synchronized void after(Duration delay, Runnable work) {
        tasks.add(new Task(instant().plus(delay), scheduled++, work));
    }

    /** Returns a time that the clock can show, or throws {@link IllegalArgumentException}. */
    public static Instant requireInRange(Instant time) {
        if (time.isBefore(Instant.EPOCH) || time.isAfter(LATEST)) {
            throw new IllegalArgumentException(time + " is not between 1970 and 9999. Are the units right?");
        }
        return time;
    }

    private void showAtLeast(Instant time, boolean skips) {
        Setting now = present();
        if (time.isAfter(now.shown())) {
            Instant unhurried = skips ? now.unhurried() : now.unhurried().plus(Duration.between(now.shown(), time));
            setting = new Setting(time, unhurried, now.since(), now.speed());
        }
    }

    private Setting present() {
        Setting last = setting;
        return last.at(realTime.instant());
    }
}
