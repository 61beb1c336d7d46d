package io.github.binancefutures.runtime.internal.spec;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Failure;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** What generated services do with a reply. */
public final class Replies {
    /** Stands in for the client in a service that a test has subclassed. */
    public static final Caller UNCONNECTED = new Caller() {
        @Override
        public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
            throw notOverridden(operation.facts().id());
        }

        @Override
        public <R> CompletableFuture<ApiResponse<R>> callAsync(Operation<R> operation, Map<String, String> arguments) {
            throw notOverridden(operation.facts().id());
        }
    };

    private Replies() {}

    /** Returns the value that selects one row. Without one, the exchange would send them all. */
    public static String selector(String name, String value) {
        if (Objects.requireNonNull(value, name).isBlank()) {
            throw new IllegalArgumentException(name + " must not be blank");
        }
        return value;
    }

    /** Returns the one row of the reply to a call that selected one. */
    public static <T> T onlyRow(String operationId, List<T> rows) {
        if (rows.size() != 1) {
            throw new NotExecutedException(new Failure(
                    operationId,
                    "returned " + rows.size() + " rows where one was expected",
                    "Check the symbol, or call " + operationId + " for the list."));
        }
        return rows.get(0);
    }

    /**
     * Like {@code thenApply}, but a failure arrives unwrapped, and cancelling the result cancels the source. The result is of the
     * source's class, so that a platform sees who waits for it.
     */
    public static <T, U> CompletableFuture<U> map(CompletableFuture<T> source, Function<T, U> mapper) {
        CompletableFuture<U> result = source.newIncompleteFuture();
        var unusedLink = result.whenComplete((value, failure) -> {
            if (result.isCancelled()) {
                source.cancel(false);
            }
        });
        var unused = source.whenComplete((value, failure) -> {
            if (failure != null) {
                result.completeExceptionally(failure);
                return;
            }
            try {
                result.complete(mapper.apply(value));
            } catch (RuntimeException e) {
                result.completeExceptionally(e);
            }
        });
        return result;
    }

    /** Returns what a fake throws from a method that it has not overridden. */
    public static UnsupportedOperationException notOverridden(String method) {
        return new UnsupportedOperationException(
                "This service belongs to no client. Override " + method + " in your fake.");
    }
}
