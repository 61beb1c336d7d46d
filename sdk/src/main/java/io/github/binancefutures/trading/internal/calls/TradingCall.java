package io.github.binancefutures.trading.internal.calls;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call by a user. Its steps are written once, with futures. For a blocking call each step runs on the user's thread and gives a future
 * that is already complete, so that an interrupt stops exactly what has not been sent.
 */
public final class TradingCall {
    private static final AtomicLong MARKS = new AtomicLong();

    private final ClientContext context;
    private final TradingOptions options;
    private final @Nullable Thread waiter;
    private final long startedAt = mark();
    private final CompletableFuture<Boolean> interrupted = new CompletableFuture<>();

    private TradingCall(ClientContext context, TradingOptions options, @Nullable Thread waiter) {
        this.context = context;
        this.options = options;
        this.waiter = waiter;
    }

    /** Runs the steps and waits. An interrupt ends the settling, whose outcome is then unknown, and stays set. */
    public static <T> T blocking(
            ClientContext context, TradingOptions options, Function<TradingCall, CompletableFuture<T>> steps) {
        TradingCall call = new TradingCall(context, options, Thread.currentThread());
        CompletableFuture<T> result = steps.apply(call);
        try {
            context.platform().await(result, Platform.FOREVER);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            call.interrupted.complete(true);
        }
        return Futures.join(context.platform(), result);
    }

    public static <T> CompletableFuture<T> async(
            ClientContext context, TradingOptions options, Function<TradingCall, CompletableFuture<T>> steps) {
        return Futures.detached(
                context.platform(), Futures.attempt(() -> steps.apply(new TradingCall(context, options, null))));
    }

    /** Returns a call that no user waits for. */
    public static TradingCall inBackground(ClientContext context, TradingOptions options) {
        return new TradingCall(context, options, null);
    }

    /** Returns a number above all earlier ones. It orders events where a clock, which may stand still, cannot. */
    public static long mark() {
        return MARKS.incrementAndGet();
    }

    public TradingOptions options() {
        return options;
    }

    /** Returns the {@link #mark} of its start. */
    public long startedAt() {
        return startedAt;
    }

    /** Returns how many changes one request can carry. The WebSocket API has no batches, and may be all that the client has. */
    public int batchSize(Handle<?, ?> batch) {
        return context.resources().addresses().rest() == null
                ? 1
                : batch.facts(context.operations()).largestBatch();
    }

    public void whenInterrupted(Runnable action) {
        var unused = interrupted.thenRun(action);
    }

    /** Runs a job of many steps on a worker, where it may block. An interrupt of the user's thread ends its patience. */
    public <T> CompletableFuture<T> onWorker(Lifetime lifetime, Duration defaultPatience, Function<Patience, T> job) {
        if (isOnWaiter() && Thread.currentThread().isInterrupted()) {
            interrupted.complete(true);
        }
        Patience patience =
                new Patience(context, lifetime, Objects.requireNonNullElse(options.exitPatience(), defaultPatience));
        whenInterrupted(patience::end);
        return CompletableFuture.supplyAsync(
                () -> {
                    try (patience) {
                        return job.apply(patience);
                    }
                },
                context::execute);
    }

    /** Sends a change, by whichever transport the client uses for those. */
    public <R> CompletableFuture<R> send(Handle<?, R> handle, Map<String, String> arguments) {
        Operation<R> operation = handle.in(context.operations());
        if (interrupted.isDone()) {
            return CompletableFuture.failedFuture(notSent(handle));
        }
        return Futures.attempt(() -> isOnWaiter()
                        ? CompletableFuture.completedFuture(context.caller().call(operation, arguments))
                        : context.caller().callAsync(operation, arguments))
                .thenApply(ApiResponse::body);
    }

    public <P extends Model, R> CompletableFuture<R> send(Handle<P, R> handle, P params) {
        return send(handle, handle.arguments(context.operations(), params));
    }

    /** Waits for something that changes nothing, on behalf of an operation. */
    public <T> CompletableFuture<T> await(Handle<?, ?> operation, CompletableFuture<T> read) {
        if (isOnWaiter()) {
            try {
                context.platform().await(read, Platform.FOREVER);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return CompletableFuture.failedFuture(notSent(operation));
            }
        }
        return read;
    }

    private boolean isOnWaiter() {
        return Thread.currentThread().equals(waiter);
    }

    private static NotSentException notSent(Handle<?, ?> operation) {
        return new NotSentException(new Failure(
                operation.id(),
                "was not sent: the calling thread was interrupted",
                "Call again if you still want it."));
    }
}
