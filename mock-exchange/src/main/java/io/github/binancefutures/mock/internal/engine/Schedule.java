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

    Schedule(long now) {
        this.now = now;
    }

    long now() {
        return now;
    }

    /** Returns the time of the first alarm. */
    long nextDue() {
        return alarms.isEmpty() ? Long.MAX_VALUE : alarms.first().time();
    }

    Alarm at(long time, Runnable action) {
        Alarm alarm = new Alarm(time, sequence++, action);
        alarms.add(alarm);
        return alarm;
    }

    void cancel(@Nullable Alarm alarm) {
        if (alarm != null) {
            alarms.remove(alarm);
        }
    }

    /** Moves to a time. Each alarm on the way runs at its own time, however far the clock has jumped. */
    void moveTo(long time) {
        while (!alarms.isEmpty() && alarms.first().time() <= time) {
            Alarm due = alarms.first();
            alarms.remove(due);
            now = Math.max(now, due.time());
            due.action().run();
        }
        now = time;
    }
}
