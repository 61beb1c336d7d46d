package io.github.binancefutures.internal;

import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.runtime.internal.Secrets;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Judges the failures of calls that books and the user stream make by themselves, where no caller is there to catch. */
public final class BackgroundCalls {
    private BackgroundCalls() {}

    /** Starts a call, and turns what it throws at once into a failed future. */
    public static <T> CompletableFuture<T> start(Supplier<CompletableFuture<T>> call) {
        try {
            return call.get();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    public static Throwable cause(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }

    public static String describe(Throwable failure) {
        Throwable cause = cause(failure);
        return Secrets.redact(cause.getMessage() == null ? cause.toString() : cause.getMessage());
    }

    /** Tells whether the request itself is at fault, as with a wrong symbol or key, so that asking again cannot help. The error catalogue decides. */
    public static boolean isHopeless(Throwable failure) {
        Throwable cause = cause(failure);
        return cause instanceof ApiException refusal
                ? refusal.knownError().isPresent() && !refusal.isRetryable()
                : !(cause instanceof BinanceException);
    }

    /** Returns how long a rate limit forbids asking again, which is zero if none does. */
    public static Duration pauseAfter(Throwable failure, Instant now) {
        Throwable cause = cause(failure);
        if (cause instanceof NotSentException held) {
            return held.retryAt()
                    .filter(now::isBefore)
                    .map(at -> Duration.between(now, at))
                    .orElse(Duration.ZERO);
        }
        return cause instanceof RateLimitException limited ? limited.retryAfter() : Duration.ZERO;
    }
}
