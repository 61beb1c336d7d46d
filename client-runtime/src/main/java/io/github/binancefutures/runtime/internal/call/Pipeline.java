package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the calls of one client, on any transport.
 *
 * <p>A read is tried again after a passing fault. A request that changes something is sent again in one case only: the exchange refused
 * its timestamp, which proves that it was not executed.
 */
public final class Pipeline implements AutoCloseable {
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(2);

    final Resources resources;
    final Supplier<ErrorCatalogue> errors;
    final Budget budget;
    final ExchangeClock clock;
    final Executor workers;
    final FailureQueue failures;

    private final Set<PendingCall<?>> pending = Collections.synchronizedSet(new LinkedHashSet<>());
    private final InterruptWatch interruptWatch;
    private volatile boolean closed;

    /** The executor must run every task, also after the client is closed. */
    public Pipeline(
            Resources resources,
            Supplier<ErrorCatalogue> errors,
            Budget budget,
            ExchangeClock clock,
            Executor workers) {
        this.resources = resources;
        this.errors = errors;
        this.budget = budget;
        this.clock = clock;
        this.workers = workers;
        this.failures = new FailureQueue(resources.platform());
        this.interruptWatch = new InterruptWatch(resources.platform().networkTimers());
    }

    /** Returns a caller that sends through a transport. */
    public Caller caller(Transport transport, CallOptions options) {
        return new Caller() {
            @Override
            public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
                PendingCall<R> call = open(operation, arguments, Thread.currentThread());
                interruptWatch.add(call);
                try {
                    return call.run();
                } finally {
                    interruptWatch.remove(call);
                }
            }

            @Override
            public <R> CompletableFuture<ApiResponse<R>> callAsync(
                    Operation<R> operation, Map<String, String> arguments) {
                return open(operation, arguments, null).start();
            }

            private <R> PendingCall<R> open(
                    Operation<R> operation, Map<String, String> arguments, @Nullable Thread waiter) {
                PendingCall<R> call =
                        new PendingCall<>(Pipeline.this, transport, options, operation, arguments, waiter);
                pending.add(call);
                if (closed) {
                    call.abort(PendingCall.CLOSED);
                }
                return call;
            }
        };
    }

    /** Returns how many calls are waiting or under way. */
    public int callsInFlight() {
        return pending.size();
    }

    boolean isClosed() {
        return closed;
    }

    void ended(PendingCall<?> call) {
        pending.remove(call);
    }

    /** Ends every call: as not sent if it had not left, and otherwise, if it changes something, as outcome unknown. */
    @Override
    public void close() {
        closed = true;
        new ArrayList<>(pending).forEach(call -> call.abort(PendingCall.CLOSED));
        failures.awaitEmpty(PATIENCE_AT_CLOSE);
    }
}
