package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.internal.platform.Platform;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Ends async calls that failed while they waited. Thousands can fail at once, at a ban or a close, so they share one thread.
 *
 * <p>Ending a call runs the user's callbacks, which may block. So while no call is being ended though some wait, threads are added.
 */
final class FailureQueue implements Executor {
    private static final Duration STALL = Duration.ofMillis(50);

    private final Platform platform;
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private CompletableFuture<Boolean> emptied = CompletableFuture.completedFuture(true);
    private int runners;
    private long taken;
    private boolean watched;

    FailureQueue(Platform platform) {
        this.platform = platform;
    }

    @Override
    public void execute(Runnable task) {
        Runnable needed = null;
        synchronized (this) {
            if (tasks.isEmpty()) {
                emptied = new CompletableFuture<>();
            }
            tasks.addLast(task);
            if (runners == 0) {
                runners++;
                needed = this::runTasks;
            } else if (!watched) {
                watched = true;
                needed = this::watch;
            }
        }
        if (needed != null) {
            platform.workers().execute(needed);
        }
    }

    /** Waits until every task has been started, or the patience is over. */
    void awaitEmpty(Duration patience) {
        CompletableFuture<Boolean> empty;
        synchronized (this) {
            empty = emptied;
        }
        try {
            platform.await(empty, patience);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void runTasks() {
        for (Runnable task = next(); task != null; task = next()) {
            task.run();
        }
    }

    private synchronized @Nullable Runnable next() {
        Runnable task = tasks.pollFirst();
        taken++;
        runners -= task == null ? 1 : 0;
        if (tasks.isEmpty()) {
            emptied.complete(true);
        }
        return task;
    }

    private void watch() {
        for (long seen = -1; ; awaitEmpty(STALL)) {
            int more;
            synchronized (this) {
                watched = !tasks.isEmpty() && !Thread.currentThread().isInterrupted();
                if (!watched) {
                    return;
                }
                more = taken == seen ? Math.min(runners, tasks.size()) : 0;
                runners += more;
                seen = taken + more;
            }
            for (int i = 0; i < more; i++) {
                platform.workers().execute(this::runTasks);
            }
        }
    }
}
