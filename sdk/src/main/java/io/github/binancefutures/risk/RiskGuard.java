package io.github.binancefutures.risk;

import io.github.binancefutures.runtime.internal.stream.Notices;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Holds a client's orders to its {@link RiskLimits}, and can halt it. Get it from {@link Risk#enforce}. It lasts as long as the client.
 *
 * <p>A refused order fails with a {@link RiskLimitException}, which the safe path returns as not done. Cancels and orders that can only
 * reduce a position are never refused. If an order would be refused that is not marked as closing, but is against a position and no larger
 * than it, it is sent as reduce-only.
 *
 * <p>Safe for concurrent use.
 */
public final class RiskGuard {
    private static final Logger LOG = LoggerFactory.getLogger(RiskGuard.class);

    private final LiveAccount account;
    private final Halt halt = new Halt();
    private final DailyLoss loss;
    private final Admission admission;
    private final OrderGate gate;

    RiskGuard(LiveAccount account) {
        this.account = account;
        this.loss = new DailyLoss(account, this::halt);
        this.admission = new Admission(account, halt, loss);
        this.gate = new OrderGate(account, admission);
    }

    /**
     * Refuses from now on everything that adds risk, until {@link #resume()}. Open orders stay, and so does one that has passed the guard
     * and is on its way: to be rid of them, call {@code trading().flatten()}. Halting again keeps the first reason.
     */
    public void halt(String reason) {
        if (halt.begin(Objects.requireNonNull(reason, "reason"))) {
            LOG.warn("Trading is halted: {}", reason);
        }
    }

    /** Lifts the halt; nothing else does, not even a new day. If the day's loss is still over its limit, it halts again. */
    public void resume() {
        halt.end();
        synchronized (account.lock()) {
            loss.onChange();
        }
    }

    /** Returns why trading is halted; empty if it is not. */
    public Optional<String> haltReason() {
        return Optional.ofNullable(halt.reason());
    }

    /** Adds a listener that gets the reason of each halt, a present one too. It runs on a thread of the client, and may block or trade. */
    public RiskGuard onHalt(Consumer<String> listener) {
        halt.tell(new Notices<>(
                account.context.platform(), "A listener for halts", Objects.requireNonNull(listener, "listener")));
        return this;
    }

    @Override
    public String toString() {
        return "RiskGuard{" + admission.limits() + ", haltReason=" + halt.reason() + "}";
    }

    void enforce(RiskLimits limits) {
        loss.limitTo(limits.dailyLoss);
        admission.limitTo(limits);
        account.context.checkpoint().guardWith(gate::before);
    }
}
