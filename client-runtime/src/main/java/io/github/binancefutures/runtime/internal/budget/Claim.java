package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One call's place at the gate: what it costs, how long it may wait, and how it is told. */
final class Claim {
    /** How late an order that finds room may be: it can have stood behind another call, and timers are not exact. */
    private static final Duration GRACE = Duration.ofSeconds(2);

    final Client client;
    final Charge charge;
    final OrderAction action;
    final Duration patience;

    volatile long askedAt;
    volatile Duration waited = Duration.ZERO;
    volatile boolean left;

    // The gate's lock guards these five.
    long number;
    long queuedSince;
    boolean queued;
    boolean ended;
    Ledger.@Nullable Receipt receipt;

    private final String operationId;
    private final boolean goesStale;
    private volatile CompletableFuture<Boolean> admitted = new CompletableFuture<>();

    /** What the claims of one client have in common. */
    record Client(Timers timers, Slots slots, Alarm alarm) {}

    Claim(Client client, OperationFacts operation, Charge charge, CallOptions options, boolean goesStale) {
        this.client = client;
        this.operationId = operation.id();
        this.action = operation.orderAction();
        this.charge = charge;
        this.goesStale = goesStale;
        Duration wanted = goesStale ? options.orderWait() : options.budgetWait();
        this.patience = wanted.compareTo(Platform.FOREVER) < 0 ? wanted : Platform.FOREVER;
        this.askedAt = client.timers.nanos();
    }

    /** Starts an attempt, with fresh patience. The future completes when it is let in. */
    CompletableFuture<Boolean> beginAttempt() {
        CompletableFuture<Boolean> attempt = new CompletableFuture<>();
        admitted = attempt;
        askedAt = client.timers.nanos();
        left = false;
        return attempt;
    }

    boolean givesUpAt(Obstacle obstacle, Instant now) {
        Duration remaining = patienceLeft();
        return remaining.compareTo(obstacle.firm() ? Duration.between(now, obstacle.until()) : Duration.ofNanos(1)) < 0;
    }

    /** Returns when the obstacle or the patience ends, whichever is sooner. */
    Duration nextLook(Obstacle obstacle, Instant now) {
        Duration remaining = patienceLeft();
        return now.plus(remaining).isBefore(obstacle.until()) ? remaining : Duration.between(now, obstacle.until());
    }

    /** Tells whether the process stood still while an order waited, so that its price is older than the user allows. */
    boolean isStale() {
        return goesStale
                && charge.priority() != Priority.URGENT
                && patienceLeft().plus(GRACE).isNegative();
    }

    Runnable admission() {
        CompletableFuture<Boolean> attempt = admitted;
        waited = Duration.ofNanos(client.timers.nanos() - askedAt);
        return () -> attempt.complete(true);
    }

    Runnable failure(NotSentException reason) {
        CompletableFuture<Boolean> attempt = admitted;
        return () -> attempt.completeExceptionally(reason);
    }

    NotSentException refusal(Obstacle obstacle, Instant now) {
        String orWait =
                "let calls wait longer with " + (goesStale ? "orderWait" : "budgetWait") + " on the client's builder.";
        String problem = "was not sent: " + obstacle.limit();
        return new NotSentException(
                obstacle.firm()
                        ? new Failure(
                                        operationId,
                                        problem + " holds it back until " + obstacle.until(),
                                        "Call again then, or " + orWait)
                                .waitUntil(now, obstacle.until())
                        : new Failure(
                                        operationId,
                                        problem + " left no room for it within " + patience.toMillis() + " ms",
                                        "Call again when fewer calls are under way, or " + orWait)
                                .worthRetrying(true));
    }

    NotSentException staleness() {
        return withdrawal("it has waited for longer than orderWait allows");
    }

    NotSentException withdrawal(String reason) {
        return new NotSentException(
                new Failure(operationId, "was not sent: " + reason, "Send it again if you still want it."));
    }

    private Duration patienceLeft() {
        return patience.minusNanos(client.timers.nanos() - askedAt);
    }
}
