package io.github.binancefutures.trading.internal.calls;

import io.github.binancefutures.internal.BackgroundCalls;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time that a job on a worker may take, and its waits within that time. It runs on the network's timers, so that it also runs out while
 * a test holds the client's clock still. Closing the client ends it.
 */
public final class Patience implements AutoCloseable {
    private static final Backoff PACE = new Backoff(Duration.ofMillis(200), Duration.ofSeconds(2));
    private static final Duration LONGEST = Duration.ofDays(365);

    private final ClientContext context;
    private final Platform platform;
    private final long deadline;
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private final Runnable release;

    public Patience(ClientContext context, Lifetime lifetime, Duration length) {
        this.context = context;
        this.platform = context.platform();
        this.deadline =
                platform.networkTimers().nanos() + shorter(length, LONGEST).toNanos();
        this.release = lifetime.whenOver(this::end);
    }

    /** Ends it early. */
    public void end() {
        ended.complete(true);
    }

    /** Tells whether it was ended early, by an interrupt or with the client. */
    public boolean wasEnded() {
        return ended.isDone();
    }

    public boolean isLeft() {
        return !wasEnded() && !left().isZero();
    }

    /** Waits for a future while there is time left, and tells whether it is complete. */
    public boolean await(CompletableFuture<?> future) {
        return awaitAtMost(future, left());
    }

    /** Waits for a future up to a limit of its own, even if no time is left. */
    public boolean awaitAtMost(CompletableFuture<?> future, Duration limit) {
        try {
            platform.await(CompletableFuture.anyOf(future, ended), limit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            end();
        }
        return future.isDone();
    }

    /**
     * Pauses after some tries in a row that came to nothing, and for as long as a rate limit asks.
     *
     * @return whether there is time left for another. If a rate limit outlasts that time, it returns at once
     */
    public boolean pause(int tries, @Nullable RuntimeException failure) {
        Duration asked = failure == null
                ? Duration.ZERO
                : BackgroundCalls.pauseAfter(failure, context.clock().instant());
        if (asked.compareTo(left()) > 0) {
            return false;
        }
        awaitAtMost(
                new CompletableFuture<>(),
                shorter(left(), Collections.max(List.of(asked, PACE.after(tries, platform.random())))));
        return isLeft();
    }

    /** Makes a read, and again after each failure of the kind that is worth it, while there is time left. */
    public <T> T insist(Supplier<CompletableFuture<T>> read, Predicate<RuntimeException> worthAnotherTry) {
        for (int tries = 1; ; tries++) {
            try {
                return Futures.join(platform, read.get());
            } catch (RuntimeException failure) {
                if (!worthAnotherTry.test(failure) || !pause(tries, failure)) {
                    throw failure;
                }
            }
        }
    }

    /** Tells whether the same request can succeed later. */
    public static boolean isPassing(RuntimeException failure) {
        return failure instanceof NotExecutedException refusal && refusal.isRetryable();
    }

    @Override
    public void close() {
        release.run();
    }

    private Duration left() {
        return Duration.ofNanos(Math.max(0, deadline - platform.networkTimers().nanos()));
    }

    private static Duration shorter(Duration one, Duration other) {
        return one.compareTo(other) < 0 ? one : other;
    }
}
