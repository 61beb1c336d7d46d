package io.github.binancefutures.simulation.internal.loop;

import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A thread of the simulation. It runs only while it has the turn. */
final class Strand {
    final Thread thread;

    /** What an idle thread is woken for. */
    @Nullable
    Task assignment;

    /** Whether a user's code is on its stack. */
    boolean runsUserCode;

    private volatile boolean called;
    private volatile boolean interrupted;

    Strand(Thread thread) {
        this.thread = thread;
    }

    /** Makes a thread that is not started yet. */
    Strand(String name, Consumer<Strand> body) {
        this.thread = new Thread(() -> body.accept(this), name);
        thread.setDaemon(true);
    }

    void call() {
        called = true;
        LockSupport.unpark(thread);
    }

    void awaitCall() {
        while (!called) {
            LockSupport.park(this);
            // Noted before it is cleared, so that another thread sees the one or the other.
            if (thread.isInterrupted()) {
                interrupted = true;
                Thread.interrupted();
            }
        }
        called = false;
    }

    boolean isInterrupted() {
        return thread.isInterrupted() || interrupted;
    }

    /** Only the strand's own thread may call this. */
    boolean takeInterrupt() {
        boolean was = Thread.interrupted() || interrupted;
        interrupted = false;
        return was;
    }
}
