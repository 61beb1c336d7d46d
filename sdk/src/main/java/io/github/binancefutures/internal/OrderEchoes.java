package io.github.binancefutures.internal;

import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.Replies;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Tells the account's stream of each order that the exchange acknowledges, since a stream that brings no event for it is deaf. */
public final class OrderEchoes {
    private volatile Supplier<Runnable> watcher = () -> () -> {};

    /** The watcher is asked before an order is sent, and what it returns is run if the order is acknowledged. Both must be quick. */
    public void reportTo(Supplier<Runnable> watcher) {
        this.watcher = watcher;
    }

    /** Returns a caller that passes calls on, and reports the orders that they place. */
    Caller watching(Caller caller) {
        return new Caller() {
            @Override
            public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
                Runnable onPlaced = places(operation) ? watcher.get() : () -> {};
                return reported(caller.call(operation, arguments), onPlaced);
            }

            @Override
            public <R> CompletableFuture<ApiResponse<R>> callAsync(
                    Operation<R> operation, Map<String, String> arguments) {
                if (!places(operation)) {
                    return caller.callAsync(operation, arguments);
                }
                Runnable onPlaced = watcher.get();
                return Replies.map(caller.callAsync(operation, arguments), reply -> reported(reply, onPlaced));
            }
        };
    }

    private static boolean places(Operation<?> operation) {
        return operation.facts().clientIdParameter() != null
                && operation.facts().changesState();
    }

    private static <R> ApiResponse<R> reported(ApiResponse<R> reply, Runnable onPlaced) {
        if (!(reply.body() instanceof List<?> batch)
                || batch.stream()
                        .anyMatch(item -> item instanceof BatchResult<?> result
                                && result.value().isPresent())) {
            onPlaced.run();
        }
        return reply;
    }
}
