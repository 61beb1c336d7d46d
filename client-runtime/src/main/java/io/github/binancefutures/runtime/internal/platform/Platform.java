package io.github.binancefutures.runtime.internal.platform;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import okhttp3.Call;
import okhttp3.OkHttpClient;
import okhttp3.WebSocket;

/**
 * All that one client takes from the machine: time, threads, randomness and sockets. A simulation supplies its own.
 *
 * <p>A simulation runs one thread at a time, and can only switch where it is told. So code waits in {@link #await} or {@link Call#execute}
 * and nowhere else, and never while it holds a lock.
 */
public interface Platform extends AutoCloseable {
    /** A timeout that never comes. */
    Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

    /** Makes the platform of each client. */
    interface Factory {
        /** The name starts the names of threads. The clock is the client's local one. */
        Platform open(String name, InstantSource clock);
    }

    /** Hears which client it serves, once that is built. A simulation closes its clients when it ends. */
    default void serve(AutoCloseable client) {}

    /** Returns timers on the client's clock, which a test may stop or move. */
    Timers timers();

    /** Returns timers for network timeouts, which go on however the client's clock is set. */
    Timers networkTimers();

    /** Runs tasks that may block, each at once and in no fixed order. After {@link #close}, the calling thread runs them. */
    Executor workers();

    /** Runs users' listeners, in no fixed order. Nothing of ours may wait for one. After {@link #closeListeners}, tasks are dropped. */
    Executor listeners();

    /** Returns randomness for jitter. Do not keep it, since it may belong to the calling thread. */
    RandomGenerator random();

    /** Returns text that was never returned before, here or in another process: a letter, then up to 34 of {@code A-Za-z0-9_.-}. */
    String uniqueId();

    /** Returns a future that a user may wait for. So may they for any that is derived from it. */
    <T> CompletableFuture<T> newFuture();

    /**
     * Blocks until a future is complete, in any way, or until a timeout has passed on the {@link #networkTimers}.
     *
     * @return whether it is complete
     */
    boolean await(CompletableFuture<?> future, Duration timeout) throws InterruptedException;

    /** Returns HTTP calls with a client's settings and interceptors. Only {@link Call#execute} sends them. */
    Call.Factory http(OkHttpClient settings);

    /** Returns WebSockets with a client's settings. Their callbacks must not block, nor call a user's listener. */
    WebSocket.Factory sockets(OkHttpClient settings);

    /** Returns the one instance of a type that all clients of this process share. */
    <T> T shared(Class<T> type, Supplier<T> create);

    /** Tells whether no event is ever lost and no connection dies unnoticed, as in a backtest. Nothing then has to look out for that. */
    default boolean isDependable() {
        return false;
    }

    /** Runs a task if the process exits, and returns what withdraws it. The platform's threads still work meanwhile. */
    default Runnable atExit(Runnable task) {
        return () -> {};
    }

    /** Hears of each failure that {@link UserCode} has caught. */
    default void userCodeFailed(String what, Throwable failure) {}

    /** Lets queued listeners run for a while, then interrupts those that are still busy. The caller's own is spared. */
    void closeListeners();

    /** Ends the timers and listeners, and waits a moment for the threads. */
    @Override
    void close();
}
