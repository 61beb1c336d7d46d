package io.github.binancefutures.simulation.internal.loop;

import io.github.binancefutures.runtime.internal.Timers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of work that waits for its turn. */
public final class Task implements Timers.Timer {
    /** What a task may do, which decides the thread that it runs on. */
    public enum Kind {
        /** Never blocks, so whichever thread has the turn runs it. */
        QUICK,
        /** May block, so it needs a thread of its own. */
        WORKER,
        /** Like a worker, but it is a user's code, and may want a lock that a blocked thread holds. */
        LISTENER
    }

    final Kind kind;
    final List<Hold> holds;
    /** The blocked thread that goes on, if that is all this task does. */
    final @Nullable Strand resumes;

    @Nullable
    Runnable work;

    long time;
    long order;

    /** The task does not run while one of the holds is on. */
    public Task(Kind kind, List<Hold> holds, Runnable work) {
        this(kind, holds, work, null);
    }

    private Task(Kind kind, List<Hold> holds, Runnable work, @Nullable Strand resumes) {
        this.kind = kind;
        this.holds = holds;
        this.work = work;
        this.resumes = resumes;
    }

    static Task resuming(Strand strand, List<Hold> holds) {
        return new Task(Kind.WORKER, holds, () -> {}, strand);
    }

    @Override
    public void cancel() {
        work = null;
    }
}
