package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** One call on its way to the wire: first its turn in the {@link Sequence}, then room at the {@link Gate}. */
final class Passage implements Budget.Ticket, Sequence.Call {
    private final Claim claim;
    private final Gate gate;
    private final Owner owner;
    private volatile Sequence.@Nullable Turn turn;

    /** The client that makes the call. */
    interface Owner {
        /** Gives the gate the exchange's clock, once it is measured. */
        void shareClock();

        void waited(Duration length);

        void refused(Budget.Refused what, Charge charge, Instant until);

        void reported(List<LimitUsage> usage);
    }

    Passage(Claim claim, Gate gate, Owner owner) {
        this.claim = claim;
        this.gate = gate;
        this.owner = owner;
    }

    /** For a call that touches orders. */
    void takeTurn(Sequence sequence, OrderIntent intent) {
        turn = sequence.join(this, claim.action, claim.charge.account(), intent, claim.client.timers(), claim.patience);
    }

    @Override
    public CompletableFuture<?> admit() {
        CompletableFuture<Boolean> attempt = claim.beginAttempt();
        owner.shareClock();
        turn().ifPresentOrElse(Sequence.Turn::ask, this::cleared);
        return attempt;
    }

    @Override
    public void cleared() {
        gate.enqueue(claim);
    }

    @Override
    public void withdrawn(String reason) {
        gate.end(claim);
        claim.failure(claim.withdrawal(reason)).run();
    }

    @Override
    public void depart() {
        owner.waited(claim.waited);
        owner.shareClock();
        gate.requireNoPause(claim);
    }

    @Override
    public void leave() {
        gate.requireNoPause(claim);
        Optional<String> withdrawnBecause = turn().map(Sequence.Turn::leave);
        if (withdrawnBecause.isPresent()) {
            throw claim.withdrawal(withdrawnBecause.get());
        }
        claim.left = true;
    }

    @Override
    public void refused(Budget.Refused what, Instant until) {
        owner.refused(what, claim.charge, until);
    }

    @Override
    public void landed(@Nullable Headers headers) {
        owner.reported(gate.land(claim, headers));
    }

    @Override
    public void returned() {
        turn().ifPresent(Sequence.Turn::returned);
    }

    @Override
    public void close() {
        gate.end(claim);
        turn().ifPresent(Sequence.Turn::end);
    }

    private Optional<Sequence.Turn> turn() {
        return Optional.ofNullable(turn);
    }
}
