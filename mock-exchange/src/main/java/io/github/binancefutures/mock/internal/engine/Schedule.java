package io.github.binancefutures.mock.internal.engine;

import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The exchange's present moment, and the things that it will do later. */
final class Schedule {
    /** Something to do at a time. Those of one time run in the order in which they were set. */
    record Alarm(long time, long sequence, Runnable action) {}

    private final NavigableSet<Alarm> alarms =
            new TreeSet<>(Comparator.comparingLong(Alarm::time).thenComparingLong(Alarm::sequence));
    private long now;
    private long sequence;
    private long firstAlarm = Long.MAX_VALUE;
    private @Nullable Driver driver;

    Schedule(long now) {
        this.now = now;
    }

    long now() {
        return now;
    }

    /** Returns when the first alarm rings or the driver next steps; for accounts, only a step that may touch one. */
    long nextDue(boolean forAccounts) {
        return driver == null
                ? firstAlarm
                : Math.min(firstAlarm, forAccounts ? driver.nextStepForAccounts() : driver.nextStep());
    }

    /** Hands the market to a driver, or to none. The steps that lie in the past are taken at once, each at its time. */
    void drive(@Nullable Driver newDriver) {
        if (driver != null) {
            driver.close();
        }
        driver = newDriver;
        long present = now;
        try {
            while (newDriver != null && newDriver.nextStep() <= present) {
                now = newDriver.nextStep();
                newDriver.step();
            }
        } finally {
            now = present;
        }
    }

    @Nullable
    Driver driver() {
        return driver;
    }

    Alarm at(long time, Runnable action) {
        Alarm alarm = new Alarm(time, sequence++, action);
        alarms.add(alarm);
        firstAlarm = Math.min(firstAlarm, time);
        return alarm;
    }

    void cancel(@Nullable Alarm alarm) {
        if (alarm != null) {
            alarms.remove(alarm);
            firstAlarm = alarms.isEmpty() ? Long.MAX_VALUE : alarms.first().time();
        }
    }

    /** Moves to a time. Each step and alarm on the way runs at its own time, steps first, however far the clock jumps. */
    void moveTo(long time) {
        while (true) {
            long step = driver == null ? Long.MAX_VALUE : driver.nextStep();
            long due = Math.min(step, firstAlarm);
            if (due > time) {
                break;
            }
            now = Math.max(now, due);
            if (driver != null && step == due) {
                driver.step();
            } else {
                Alarm alarm = alarms.first();
                cancel(alarm);
                alarm.action().run();
            }
        }
        now = time;
    }
}
