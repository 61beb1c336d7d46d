package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.call.Transport.Flight;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue.Retry;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.signing.Security;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One call, from its start to its end. {@link #run} and {@link #start} take it through the same steps, with and without a thread. */
final class PendingCall<R> implements Transport.Permit {
    static final String CLOSED = "the client was closed";
    static final String INTERRUPTED = "the calling thread was interrupted";

    private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);
    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(200), Duration.ofSeconds(5));

    private final Pipeline pipeline;
    private final Platform platform;
    private final Transport transport;
    private final CallOptions options;
    private final Operation<R> operation;
    private final OperationFacts facts;
    private final List<String> clientOrderIds = new ArrayList<>(1);
    private final Map<String, String> arguments;
    private final @Nullable Thread waiter;
    private final Budget.Ticket ticket;

    private volatile Flight flight;
    private volatile @Nullable CompletableFuture<?> wait;
    private volatile @Nullable String abortedBecause;
    private volatile @Nullable NotSentException heldBack;
    private long sentAt;
    private int retries;
    private boolean restamped;

    /** Either the result, or what to wait for before the next attempt. */
    private record Step<R>(
            @Nullable ApiResponse<R> result, @Nullable CompletableFuture<?> pause) {}

    PendingCall(
            Pipeline pipeline,
            Transport transport,
            CallOptions options,
            Operation<R> operation,
            Map<String, String> given,
            @Nullable Thread waiter) {
        this.pipeline = pipeline;
        this.platform = pipeline.resources.platform();
        this.transport = transport;
        this.options = options;
        this.operation = operation;
        this.facts = operation.facts();
        this.arguments = ClientOrderIds.assign(platform, facts, given, clientOrderIds);
        this.waiter = waiter;
        this.flight = transport.prepare(operation, arguments);
        this.ticket = pipeline.budget.open(facts, arguments, options);
    }

    boolean isInterrupted() {
        return waiter != null && waiter.isInterrupted();
    }

    ApiResponse<R> run() {
        try {
            while (true) {
                await(clearance());
                depart();
                Reply reply = null;
                Throwable failure = null;
                try {
                    reply = flight.send(this);
                } catch (Throwable e) {
                    // A user's interceptor or signer can throw anything, also after the request has left.
                    failure = e;
                }
                Step<R> step = land(reply, failure);
                if (step.result != null) {
                    return step.result;
                }
                await(Objects.requireNonNull(step.pause));
            }
        } finally {
            end();
        }
    }

    CompletableFuture<ApiResponse<R>> start() {
        CompletableFuture<ApiResponse<R>> result = platform.newFuture();
        attempt(result);
        return result;
    }

    /** Ends the call early. Whether it then counts as not sent or as outcome unknown depends on how far it got. */
    void abort(String reason) {
        abortedBecause = reason;
        flight.abort();
        CompletableFuture<?> current = wait;
        if (current != null) {
            current.completeExceptionally(notSent(reason));
        }
    }

    @Override
    public boolean mayLeave() {
        try {
            ticket.leave();
            return true;
        } catch (NotSentException refusal) {
            heldBack = refusal;
            return false;
        }
    }

    private void attempt(CompletableFuture<ApiResponse<R>> result) {
        after(clearance(), result, ifBlocking -> {
            depart();
            var unused = flight.sendAsync(this, ifBlocking)
                    .whenComplete((reply, failure) -> guarded(result, () -> {
                        Step<R> step = land(reply, failure);
                        if (step.result != null) {
                            end();
                            result.complete(step.result);
                        } else {
                            after(Objects.requireNonNull(step.pause), result, any -> attempt(result));
                        }
                    }));
        });
    }

    /**
     * Goes on when a wait is over, but never on the timer's thread or inside the budget, where the user's callbacks must not run. The next
     * step is told where it may block.
     */
    private void after(
            CompletableFuture<?> condition, CompletableFuture<ApiResponse<R>> result, Consumer<Executor> next) {
        CompletableFuture<?> over = abortable(condition);
        if (over.isDone()) {
            goOn(over, result, () -> next.accept(pipeline.workers));
        } else {
            var unused = over.whenComplete((ignored, failure) -> {
                Executor thread = failure != null || pipeline.isClosed() ? pipeline.failures : pipeline.workers;
                thread.execute(() -> goOn(over, result, () -> next.accept(Runnable::run)));
            });
        }
    }

    private void goOn(CompletableFuture<?> over, CompletableFuture<ApiResponse<R>> result, Runnable next) {
        guarded(result, () -> {
            requireSuccess(over);
            next.run();
        });
    }

    private void guarded(CompletableFuture<ApiResponse<R>> result, Runnable step) {
        try {
            step.run();
        } catch (Throwable e) {
            end();
            result.completeExceptionally(e);
        }
    }

    private void await(CompletableFuture<?> condition) {
        try {
            if (Thread.currentThread().isInterrupted()) {
                throw notSent(INTERRUPTED);
            }
            CompletableFuture<?> over = abortable(condition);
            platform.await(over, Platform.FOREVER);
            requireSuccess(over);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw notSent(INTERRUPTED);
        }
    }

    private static void requireSuccess(CompletableFuture<?> over) {
        try {
            over.getNow(null);
        } catch (CompletionException e) {
            throw unchecked(e);
        }
    }

    private CompletableFuture<?> abortable(CompletableFuture<?> condition) {
        CompletableFuture<?> copy = condition.copy();
        wait = copy;
        String reason = abortedBecause;
        return reason == null ? copy : CompletableFuture.failedFuture(notSent(reason));
    }

    /** Completes when the budget has room, the clock is known and the way is open. The stamp comes later, so no wait eats into its window. */
    private CompletableFuture<?> clearance() {
        if (abortedBecause != null) {
            return CompletableFuture.failedFuture(notSent(abortedBecause));
        }
        CompletableFuture<?> admitted = ticket.admit();
        CompletableFuture<?> timed =
                facts.security() == Security.SIGNED ? admitted.thenCompose(room -> pipeline.clock.ready()) : admitted;
        return timed.thenCompose(time -> flight.ready());
    }

    private void depart() {
        String reason = pipeline.isClosed() ? CLOSED : abortedBecause;
        if (reason != null) {
            throw notSent(reason);
        }
        ticket.depart();
        sentAt = platform.networkTimers().nanos();
    }

    private Step<R> land(@Nullable Reply reply, @Nullable Throwable failure) {
        boolean left = reply != null || flight.mayHaveLeft();
        Duration latency = Duration.ofNanos(platform.networkTimers().nanos() - sentAt);
        Headers counts = reply == null ? null : reply.headers();
        Verdict verdict;
        try {
            if (reply == null) {
                verdict = silence(left, unwrap(Objects.requireNonNull(failure)));
            } else if (reply.status() / 100 != 2 || ErrorBody.isError(reply.body())) {
                verdict = pauseIfLimited(judge().refusal(reply));
                // These headers count a proxy's calls, and not ours.
                counts = verdict.limit() == Budget.Refused.OPERATION ? Headers.EMPTY : counts;
            } else {
                try {
                    return new Step<>(reply.with(read(reply)), null);
                } catch (RuntimeException e) {
                    verdict = judge().unreadable(reply, e);
                }
            }
        } finally {
            // The slot is free before the user's listener runs.
            ticket.landed(counts);
            if (left) {
                pipeline.resources.listener().onRequest(facts.id(), reply == null ? 0 : reply.status(), latency);
            }
        }
        return new Step<>(null, pauseBeforeRetry(verdict));
    }

    private R read(Reply reply) {
        return operation.judgeItems(
                Json.read(operation.codec(), reply.body()),
                (index, code, message) -> pauseIfLimited(judge().item(reply, index, code, message))
                        .exception());
    }

    private Verdict silence(boolean left, Throwable cause) {
        String reason = abortedBecause == null && isInterrupted() ? INTERRUPTED : abortedBecause;
        NotSentException unsent = left ? null : reason != null ? notSent(reason) : heldBack;
        return unsent != null
                ? new Verdict(unsent, Retry.NEVER, null)
                : judge().silence(left, reason != null ? reason : cause.toString(), cause);
    }

    private Verdict pauseIfLimited(Verdict verdict) {
        Budget.Refused limit = verdict.limit();
        if (limit != null && verdict.exception() instanceof RateLimitException limited) {
            ticket.refused(limit, limited.retryAt());
        }
        return verdict;
    }

    /** Returns what to wait for before the next attempt, or throws if there is to be none. */
    private CompletableFuture<?> pauseBeforeRetry(Verdict verdict) {
        boolean restamp =
                verdict.retry() == Retry.AFTER_CLOCK_SYNC && !restamped && facts.security() == Security.SIGNED;
        boolean reread = verdict.retry() == Retry.LATER && !facts.changesState() && retries < options.readRetries();
        if (!(restamp || reread) || abortedBecause != null || isInterrupted()) {
            throw verdict.exception();
        }
        LOG.debug("Trying again: {}", verdict.exception().getMessage());
        ticket.returned();
        flight = transport.prepare(operation, arguments);
        if (restamp) {
            restamped = true;
            return pipeline.clock.measure();
        }
        CompletableFuture<Boolean> pause = new CompletableFuture<>();
        pipeline.resources.timers().schedule(BACKOFF.after(++retries, platform.random()), () -> pause.complete(true));
        return pause;
    }

    private void end() {
        ticket.close();
        pipeline.ended(this);
    }

    private Judge judge() {
        return new Judge(pipeline.errors.get(), facts, clientOrderIds, flight.validity(), pipeline.clock.instant());
    }

    private NotSentException notSent(String reason) {
        String advice = reason.equals(CLOSED) ? "Build a new client." : "Call again if you still want it.";
        return new NotSentException(new Failure(facts.id(), "was not sent: " + reason, advice));
    }

    private static Throwable unwrap(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure instanceof CompletionException && cause != null ? cause : failure;
    }

    private static RuntimeException unchecked(Throwable failure) {
        return unwrap(failure) instanceof RuntimeException runtime ? runtime : new IllegalStateException(failure);
    }
}
