package io.github.binancefutures.internal;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;

/** The place that every change of a client passes, on any transport, before it waits for the rate budget. It starts unmanned. */
public final class Checkpoint {
    private volatile UnaryOperator<Caller> guard = UnaryOperator.identity();

    /** From now on, each change goes to the caller that the guard puts before the real one. */
    public void guardWith(UnaryOperator<Caller> guard) {
        this.guard = guard;
    }

    Caller before(Caller caller) {
        return new Caller() {
            @Override
            public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
                return callerOf(operation).call(operation, arguments);
            }

            @Override
            public <R> CompletableFuture<ApiResponse<R>> callAsync(
                    Operation<R> operation, Map<String, String> arguments) {
                return callerOf(operation).callAsync(operation, arguments);
            }

            private Caller callerOf(Operation<?> operation) {
                return operation.facts().changesState() ? guard.apply(caller) : caller;
            }
        };
    }
}
