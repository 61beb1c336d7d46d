package io.github.binancefutures.trading.internal.calls;

import io.github.binancefutures.runtime.internal.platform.Platform;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Small things that {@link CompletableFuture} lacks. */
public final class Futures {
    private Futures() {}

    /** Returns the results of all futures, in their order. */
    public static <T> CompletableFuture<List<T>> all(List<CompletableFuture<T>> futures) {
        return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
                .thenApply(done -> futures.stream().map(CompletableFuture::join).toList());
    }

    /** Goes on from a result, or from a failure without its wrapper. */
    public static <T, U> CompletableFuture<U> either(
            CompletableFuture<T> future,
            Function<T, CompletableFuture<U>> onResult,
            Function<RuntimeException, CompletableFuture<U>> onFailure) {
        CompletableFuture<Supplier<CompletableFuture<U>>> next = future.handle(
                (result, failure) -> () -> failure == null ? onResult.apply(result) : onFailure.apply(unwrap(failure)));
        return next.thenCompose(Supplier::get);
    }

    /**
     * Returns a copy for a user: a failure arrives without a wrapper, and cancelling the copy stops nothing. It completes on a worker of
     * its own, so that a callback which blocks holds up nothing else.
     */
    public static <T> CompletableFuture<T> detached(Platform platform, CompletableFuture<T> future) {
        CompletableFuture<T> copy = platform.newFuture();
        Executor completer = future.isDone() ? Runnable::run : platform.workers();
        whenDone(
                future,
                result -> completer.execute(() -> copy.complete(result)),
                failure -> completer.execute(() -> copy.completeExceptionally(failure)));
        return copy;
    }

    /** Waits for a result, or throws the failure without its wrapper. An interrupt does not end the wait, and stays set. */
    public static <T> T join(Platform platform, CompletableFuture<T> future) {
        boolean interrupted = false;
        while (!future.isDone()) {
            try {
                platform.await(future, Platform.FOREVER);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        try {
            return future.join();
        } catch (CompletionException e) {
            throw unwrap(e);
        }
    }

    public static <T> void whenDone(
            CompletableFuture<T> future, Consumer<T> onResult, Consumer<RuntimeException> onFailure) {
        var unused = future.whenComplete((result, failure) -> {
            if (failure == null) {
                onResult.accept(result);
            } else {
                onFailure.accept(unwrap(failure));
            }
        });
    }

    /** Returns the failure of a future that is complete, without its wrapper; null if it has none. */
    public static @Nullable RuntimeException failureOf(CompletableFuture<?> done) {
        return done.<@Nullable RuntimeException>handle((result, failure) -> failure == null ? null : unwrap(failure))
                .getNow(null);
    }

    /** Turns what a step throws at once into a failed future. */
    public static <T> CompletableFuture<T> attempt(Supplier<CompletableFuture<T>> step) {
        try {
            return step.get();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    public static RuntimeException unwrap(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof CompletionException || failure instanceof ExecutionException)) {
            return unwrap(cause);
        }
        return failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
    }
}
