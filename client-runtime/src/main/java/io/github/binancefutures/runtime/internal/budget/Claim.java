package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** One call on its way to the wire: first its turn in the {@link Sequence}, then room at the {@link Gate}. */
final class Claim implements Budget.Ticket, Sequence.Call {
    private static final Duration NOTICEABLE_WAIT = Duration.ofMillis(1);
    /** How late our own timers may be before an order that finds room has waited too long all the same. */
    private static final Duration GRACE = Sequence.HEAD_START.multipliedBy(2);

    final RateBudget client;
    final Charge charge;
    final OrderAction action;
    final Duration patience;

    volatile long askedAt;
    volatile boolean left;

    // The gate's lock guards these five.
    long number;
    long queuedSince;
    boolean queued;
    boolean ended;
    Ledger.@Nullable Receipt receipt;

    private final Gate gate;
    private final String operationId;
    private final boolean goesStale;
    private volatile Sequence.@Nullable Turn turn;
    private volatile CompletableFuture<Boolean> admitted = new CompletableFuture<>();
    private volatile Duration waited = Duration.ZERO;

    Claim(
            RateBudget client,
            Gate gate,
            OperationFacts operation,
            Charge charge,
            CallOptions options,
            boolean goesStale) {
        this.client = client;
        this.gate = gate;
        this.operationId = operation.id();
        this.action = operation.orderAction();
        this.charge = charge;
        this.goesStale = goesStale;
        Duration wanted = goesStale ? options.orderWait() : options.budgetWait();
        this.patience = wanted.compareTo(Platform.FOREVER) < 0 ? wanted : Platform.FOREVER;
        this.askedAt = client.timers().nanos();
    }

    void takeTurn(Sequence sequence, OrderIntent intent) {
        turn = sequence.join(this, action, charge.account(), intent, client.timers(), patience);
    }

    @Override
    public CompletableFuture<?> admit() {
        CompletableFuture<Boolean> attempt = new CompletableFuture<>();
        admitted = attempt;
        askedAt = client.timers().nanos();
        left = false;
        client.shareClock();
        Sequence.Turn mine = turn;
        if (mine == null) {
            cleared();
        } else {
            mine.ask();
        }
        return attempt;
    }

    @Override
    public void cleared() {
        gate.enqueue(this);
    }

    @Override
    public void withdrawn(String reason) {
        gate.end(this);
        admitted.completeExceptionally(withdrawal(reason));
    }

    @Override
    public void depart() {
        if (waited.compareTo(NOTICEABLE_WAIT) >= 0) {
            client.reportWait(operationId, waited);
        }
        client.shareClock();
        gate.requireNoPause(this);
    }

    @Override
    public void leave() {
        gate.requireNoPause(this);
        Sequence.Turn mine = turn;
        String reason = mine == null ? null : mine.leave();
        if (reason != null) {
            throw withdrawal(reason);
        }
        left = true;
    }

    @Override
    public void refused(Budget.Refused what, Instant until) {
        client.pause(what, charge, until);
    }

    @Override
    public void landed(@Nullable Headers headers) {
        client.report(gate.land(this, headers));
    }

    @Override
    public void returned() {
        Sequence.Turn mine = turn;
        if (mine != null) {
            mine.returned();
        }
    }

    @Override
    public void close() {
        gate.end(this);
        Sequence.Turn mine = turn;
        if (mine != null) {
            mine.end();
        }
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
        waited = Duration.ofNanos(client.timers().nanos() - askedAt);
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

    private NotSentException withdrawal(String reason) {
        return new NotSentException(
                new Failure(operationId, "was not sent: " + reason, "Send it again if you still want it."));
    }

    private Duration patienceLeft() {
        return patience.minusNanos(client.timers().nanos() - askedAt);
    }
}
