package io.github.binancefutures.trading.internal.rules;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that the exchange seldom changes: fetched on first use, again in the background when it is old, and by one call at a time. */
final class Cached<T> {
    private static final Duration LIFETIME = Duration.ofMinutes(5);

    private final Timers timers;
    private final Supplier<CompletableFuture<T>> source;
    private @Nullable T value;
    private @Nullable CompletableFuture<T> fetch;
    private @Nullable RuntimeException lastFailure;
    private boolean refuted;
    private long askedAt;
    private long arrivedAt;
    private long failedAt;

    Cached(Timers timers, Supplier<CompletableFuture<T>> source) {
        this.timers = timers;
        this.source = source;
    }

    /**
     * Returns the value, and waits for the exchange only if there is none that can be trusted.
     *
     * @param since a {@link TradingCall#mark}; a fetch that has failed after it is not repeated
     */
    CompletableFuture<T> get(long since) {
        T trusted;
        boolean old;
        synchronized (this) {
            trusted = refuted ? null : value;
            old = timers.nanos() - askedAt > LIFETIME.toNanos();
        }
        if (trusted == null) {
            return fetch(since);
        }
        if (old) {
            var unusedUntilNextTime = fetch(since);
        }
        return CompletableFuture.completedFuture(trusted);
    }

    /** Returns a value that arrived after a {@link TradingCall#mark}. */
    CompletableFuture<T> arrivedAfter(long since) {
        synchronized (this) {
            if (value != null && arrivedAt - since > 0) {
                return CompletableFuture.completedFuture(value);
            }
        }
        return fetch(since);
    }

    /** Tells whether any fetch has ended, well or badly. */
    synchronized boolean wasTried() {
        return value != null || lastFailure != null;
    }

    synchronized Optional<T> lastKnown() {
        return Optional.ofNullable(value);
    }

    /** Notes that the exchange has contradicted the value. */
    synchronized void refute() {
        refuted = true;
    }

    private CompletableFuture<T> fetch(long since) {
        CompletableFuture<T> mine = new CompletableFuture<>();
        synchronized (this) {
            if (lastFailure != null && failedAt - since > 0) {
                return CompletableFuture.failedFuture(lastFailure);
            }
            if (fetch != null) {
                return fetch;
            }
            fetch = mine;
            askedAt = timers.nanos();
        }
        Futures.whenDone(
                Futures.attempt(source),
                fetched -> {
                    landed(fetched);
                    mine.complete(fetched);
                },
                failure -> {
                    failed(failure);
                    mine.completeExceptionally(failure);
                });
        return mine;
    }

    private synchronized void landed(T fetched) {
        fetch = null;
        lastFailure = null;
        value = fetched;
        refuted = false;
        arrivedAt = TradingCall.mark();
    }

    private synchronized void failed(RuntimeException failure) {
        fetch = null;
        lastFailure = failure;
        failedAt = TradingCall.mark();
    }
}
