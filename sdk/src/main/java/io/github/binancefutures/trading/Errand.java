package io.github.binancefutures.trading;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call by a user. Its steps are written once, with futures. For a blocking call each step runs on the user's thread and gives a future
 * that is already complete, so that an interrupt stops exactly what has not been sent.
 */
final class Errand {
    private final ClientContext context;
    private final SettleOptions options;
    private final @Nullable Thread waiter;
    private final long startedAt = Cached.mark();
    private final CompletableFuture<Boolean> interrupted = new CompletableFuture<>();

    private Errand(ClientContext context, SettleOptions options, @Nullable Thread waiter) {
        this.context = context;
        this.options = options;
        this.waiter = waiter;
    }

    /** Runs the steps and waits. An interrupt ends the settling, whose outcome is then unknown, and stays set. */
    static <T> T blocking(ClientContext context, SettleOptions options, Function<Errand, CompletableFuture<T>> steps) {
        Errand errand = new Errand(context, options, Thread.currentThread());
        CompletableFuture<T> result = steps.apply(errand);
        try {
            context.platform().await(result, Platform.FOREVER);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            errand.interrupted.complete(true);
        }
        return Futures.join(context.platform(), result);
    }

    static <T> CompletableFuture<T> async(
            ClientContext context, SettleOptions options, Function<Errand, CompletableFuture<T>> steps) {
        return Futures.detached(
                context.platform(), Futures.attempt(() -> steps.apply(new Errand(context, options, null))));
    }

    SettleOptions options() {
        return options;
    }

    long startedAt() {
        return startedAt;
    }

    /** Returns how many changes one request can carry. The WebSocket API has no batches, and may be all that the client has. */
    int batchSize(int overRest) {
        return context.resources().addresses().rest() == null ? 1 : overRest;
    }

    void whenInterrupted(Runnable action) {
        var unused = interrupted.thenRun(action);
    }

    /** Sends a change, by whichever transport the client uses for those. */
    <R> CompletableFuture<R> send(String operationId, Map<String, String> arguments) {
        Operation<R> operation = context.operation(operationId);
        if (interrupted.isDone()) {
            return CompletableFuture.failedFuture(notSent(operationId));
        }
        return Futures.attempt(() -> isOnWaiter()
                        ? CompletableFuture.completedFuture(context.caller().call(operation, arguments))
                        : context.caller().callAsync(operation, arguments))
                .thenApply(ApiResponse::body);
    }

    <R> CompletableFuture<R> send(String operationId, Model params) {
        return send(operationId, context.operations().arguments(operationId, params));
    }

    /** Waits for something that changes nothing, on behalf of an operation. */
    <T> CompletableFuture<T> await(String operationId, CompletableFuture<T> read) {
        if (isOnWaiter()) {
            try {
                context.platform().await(read, Platform.FOREVER);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return CompletableFuture.failedFuture(notSent(operationId));
            }
        }
        return read;
    }

    private boolean isOnWaiter() {
        return Thread.currentThread().equals(waiter);
    }

    private static NotSentException notSent(String operationId) {
        return new NotSentException(new Failure(
                operationId, "was not sent: the calling thread was interrupted", "Call again if you still want it."));
    }
}
