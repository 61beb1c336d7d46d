package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/**
 * Lets calls into one budget: by rank, then in the order in which they came.
 *
 * <p>A call that does not fit holds back later ones that draw on the same limit, so that light calls cannot starve a heavy one. Futures
 * are completed after the lock is released, and nothing that can block runs under it.
 */
final class Gate {
    private final Ledger ledger;
    private final WaitingCalls waiting = new WaitingCalls();
    private final InstantSource localClock;
    private InstantSource clock;

    /** An obstacle that a call further ahead is waiting at. */
    private record Held(Obstacle obstacle, Priority rank) {}

    Gate(Ledger ledger, InstantSource localClock) {
        this.ledger = ledger;
        this.localClock = localClock;
        this.clock = localClock;
    }

    /** All clients count by one clock: the latest that any of them has measured. */
    synchronized void setClock(InstantSource exchangeClock) {
        clock = exchangeClock;
    }

    /** Keeps the measurement of a client that closes, but not the client behind it. */
    synchronized void release(InstantSource clientsClock) {
        if (clock.equals(clientsClock)) {
            clock = InstantSource.offset(localClock, Duration.between(localClock.instant(), clientsClock.instant()));
        }
    }

    /** Works on the ledger, at the exchange's time, in a way that makes no room. */
    synchronized <T> T read(BiFunction<Ledger, Instant, T> work) {
        return work.apply(ledger, now());
    }

    /** Works on the ledger, at the exchange's time, and then looks at the waiting calls again. */
    void update(BiConsumer<Ledger, Instant> work) {
        change(after -> work.accept(ledger, now()));
    }

    void enqueue(Claim claim) {
        change(after -> {
            // Mostly nobody waits, and the call goes straight in.
            if (!claim.ended && !(waiting.isEmpty() && decide(claim, new HashMap<>(), now(), after))) {
                waiting.add(claim);
            }
        });
    }

    synchronized void requireRoom(Claim claim) {
        Instant now = now();
        for (Obstacle obstacle : ledger.obstacles(claim.charge, now)) {
            if (obstacle.firm() && claim.givesUpAt(obstacle, now)) {
                throw claim.refusal(obstacle, now);
            }
        }
    }

    /** A ban may have come while a call that was let in waited for the clock or for a connection. */
    synchronized void requireNoPause(Claim claim) {
        Instant now = now();
        Obstacle pause = ledger.pauses.obstacle(claim.charge, now);
        if (pause != null) {
            throw claim.refusal(pause, now);
        }
    }

    /** Ends an attempt, and returns the limits that its headers reported on. */
    List<LimitUsage> land(Claim claim, @Nullable Headers headers) {
        List<LimitUsage> reportedOn = new ArrayList<>(0);
        change(after -> reportedOn.addAll(settle(claim, headers)));
        return reportedOn;
    }

    /** Takes a call out for good. */
    void end(Claim claim) {
        change(after -> {
            claim.ended = true;
            settle(claim, null);
            waiting.remove(claim);
        });
    }

    void wake() {
        change(after -> {});
    }

    private void change(Consumer<List<Runnable>> action) {
        List<Runnable> after = new ArrayList<>(1);
        synchronized (this) {
            action.accept(after);
            if (!waiting.isEmpty()) {
                Instant now = now();
                Map<String, Held> held = new HashMap<>();
                waiting.offerInTurn(claim -> decide(claim, held, now, after));
            }
        }
        after.forEach(Runnable::run);
    }

    /** Lets a call in or refuses it, or returns false if it waits on. */
    private boolean decide(Claim claim, Map<String, Held> held, Instant now, List<Runnable> after) {
        List<Obstacle> own = ledger.obstacles(claim.charge, now);
        Obstacle worst = Obstacle.worse(
                claim.client.slots().obstacle(claim.charge.priority(), claim.action), ahead(claim, held));
        for (Obstacle obstacle : own) {
            worst = Obstacle.worse(worst, obstacle);
        }
        if (worst == null && claim.isStale()) {
            after.add(claim.failure(claim.staleness()));
        } else if (worst == null) {
            claim.receipt = ledger.spend(claim.charge, now);
            claim.client.slots().change(claim.charge.priority(), claim.action, 1);
            after.add(claim.admission());
        } else if (claim.givesUpAt(worst, now)) {
            after.add(claim.failure(claim.refusal(worst, now)));
        } else {
            own.forEach(obstacle -> held.putIfAbsent(obstacle.limit(), new Held(obstacle, claim.charge.priority())));
            claim.client.alarm().ringIn(claim.nextLook(worst, now));
            return false;
        }
        return true;
    }

    /** Returns the worst of what calls further ahead are waiting at. A passing obstacle is one rank's own affair. */
    private @Nullable Obstacle ahead(Claim claim, Map<String, Held> held) {
        Obstacle worst = null;
        if (!held.isEmpty()) {
            for (String limit : ledger.limitsOf(claim.charge)) {
                Held other = held.get(limit);
                if (other != null && (other.obstacle.firm() || other.rank == claim.charge.priority())) {
                    worst = Obstacle.worse(worst, other.obstacle);
                }
            }
        }
        return worst;
    }

    private List<LimitUsage> settle(Claim claim, @Nullable Headers headers) {
        Ledger.Receipt receipt = claim.receipt;
        if (receipt == null) {
            return List.of();
        }
        claim.receipt = null;
        claim.client.slots().change(claim.charge.priority(), claim.action, -1);
        if (claim.left || headers != null) {
            return receipt.settle(headers, now());
        }
        receipt.refund();
        return List.of();
    }

    private Instant now() {
        return clock.instant();
    }
}
