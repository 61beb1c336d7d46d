package io.github.binancefutures.runtime.internal;

import java.time.Duration;
import java.time.Instant;

/** A clock, and tasks that run one at a time when it says that they are due. Tasks must not block, nor call a user's listener. */
public interface Timers {
    /** Returns the local time. It can jump. */
    Instant now();

    /** Returns the nanoseconds since these timers were made. Use it to measure how long something took. */
    long nanos();

    /** Runs a task once, after a delay. Tasks that are due together run in the order of their scheduling. None runs after the close. */
    Timer schedule(Duration delay, Runnable task);

    /** A task that is waiting for its time. */
    interface Timer {
        /** Withdraws the task. One that is already starting still runs. */
        void cancel();
    }
}
