package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.budget.BudgetStore.Obstacle;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.runtime.internal.spec.LimitKind;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/**
 * The queue in front of one budget. Calls pass by priority, then in the order in which they were made.
 *
 * <p>A call that does not fit holds back later ones that draw on the same limit, so that light calls cannot starve a heavy one. Futures
 * are completed after the lock is released.
 */
final class Gate {
    /** Reads beyond this many wait here, where a cancel can pass them, and where they profit from the earlier ones' headers. */
    private static final int MAX_READS_UNDER_WAY = 64;
    /** This long after an order left without a reply, it is taken to have arrived, and a cancel may follow it. */
    private static final Duration HEAD_START = Duration.ofSeconds(1);

    private final BudgetStore store;
    private final InstantSource localClock;
    private final boolean lasting;
    private final NavigableSet<Claim> waiting =
            new TreeSet<>(Comparator.<Claim, Priority>comparing(claim -> claim.charge.priority())
                    .thenComparingLong(claim -> claim.number));
    private final Set<Claim> openOrders = new LinkedHashSet<>();
    private InstantSource clock;
    private long claims;
    private int readsUnderWay;
    private int clients;
    private int booked;

    /** A lasting gate is remembered after its last client has closed. */
    Gate(BudgetStore store, InstantSource localClock, boolean lasting) {
        this.lasting = lasting;
        this.store = store;
        this.localClock = localClock;
        this.clock = localClock;
    }

    synchronized void join() {
        clients++;
    }

    synchronized void leave(InstantSource clientsClock) {
        clients--;
        if (clock.equals(clientsClock)) {
            // Keep the measurement, but not the closed client behind it.
            clock = InstantSource.offset(localClock, Duration.between(localClock.instant(), clientsClock.instant()));
        }
    }

    /** What was counted on a test's clock, which may never move again, means nothing to a client with another clock. */
    synchronized boolean isAbandoned(InstantSource newcomersClock, boolean sameVenue) {
        boolean otherTimeline =
                !localClock.equals(newcomersClock) && (sameVenue || !localClock.equals(SystemPlatform.CLOCK));
        return clients == 0 && (!lasting || otherTimeline || store.isSpent(now()));
    }

    /** All clients count by one clock: the latest that any of them has measured. */
    synchronized void setClock(InstantSource exchangeClock) {
        clock = exchangeClock;
    }

    synchronized List<LimitUsage> usage(String account) {
        return store.usage(account, now());
    }

    synchronized int periodicRoom() {
        return store.usage("", now()).get(0).limit() * 8 / 10 - booked;
    }

    synchronized boolean book(int weightPerMinute) {
        boolean fits = weightPerMinute <= Math.max(0, periodicRoom());
        booked += fits ? weightPerMinute : 0;
        return fits;
    }

    void learn(Market market, List<RateLimitRule> limits) {
        change(after -> store.learn(market, limits));
    }

    void register(Claim claim) {
        List<Runnable> after = new ArrayList<>(0);
        synchronized (this) {
            claim.number = claims++;
            if (claim.action == OrderAction.CANCEL_ALL) {
                openOrders.stream()
                        .filter(order -> order.departedAt == null && claim.concerns(order))
                        .forEach(order -> withdraw(order, after));
            } else if (claim.isOrder()) {
                openOrders.add(claim);
            }
        }
        after.forEach(Runnable::run);
    }

    void enqueue(Claim claim) {
        change(after -> {
            if (claim.withdrawn) {
                withdraw(claim, after);
            } else {
                waiting.add(claim);
            }
        });
    }

    synchronized void requireRoom(Claim claim) {
        Instant now = now();
        Obstacle obstacle = latestObstacle(claim, new HashMap<>(), now);
        if (obstacle != null && Duration.between(now, obstacle.until()).compareTo(claim.patienceLeft()) > 0) {
            throw claim.refusal(obstacle, now);
        }
    }

    /** The last check before sending: a ban or a cancel-all may have come while the call waited for the clock. */
    synchronized void depart(Claim claim) {
        Instant now = now();
        Obstacle pause = store.pause(claim.charge, now);
        if (claim.withdrawn) {
            throw claim.withdrawal();
        } else if (pause != null) {
            throw claim.refusal(pause, now);
        }
        claim.departedAt = now;
    }

    void pause(Claim claim, LimitKind limit, Instant until) {
        change(after -> store.pauseUntil(limit, claim.charge.account(), until));
    }

    void land(Claim claim, @Nullable Headers headers) {
        change(after -> {
            BudgetStore.Receipt receipt = takeReceipt(claim);
            if (receipt != null) {
                List<LimitUsage> usage = receipt.settle(headers, now());
                after.add(() -> claim.client.report(usage));
            }
            // If there is another attempt, the order has not left yet.
            claim.departedAt = null;
        });
    }

    void close(Claim claim) {
        change(after -> {
            BudgetStore.Receipt receipt = takeReceipt(claim);
            if (receipt != null && claim.departedAt == null) {
                receipt.refund();
            } else if (receipt != null) {
                receipt.settle(null, now());
            }
            waiting.remove(claim);
            openOrders.remove(claim);
        });
    }

    void wake() {
        change(after -> {});
    }

    private void change(Consumer<List<Runnable>> action) {
        List<Runnable> after = new ArrayList<>(2);
        synchronized (this) {
            action.accept(after);
            if (!waiting.isEmpty()) {
                admitWhatFits(after);
            }
        }
        after.forEach(Runnable::run);
    }

    private void admitWhatFits(List<Runnable> after) {
        Instant now = now();
        Map<String, Obstacle> full = new HashMap<>();
        for (Iterator<Claim> queue = waiting.iterator(); queue.hasNext(); ) {
            Claim claim = queue.next();
            Obstacle obstacle = latestObstacle(claim, full, now);
            boolean crowded = claim.charge.priority() == Priority.READ && readsUnderWay >= MAX_READS_UNDER_WAY;
            Duration patience = claim.patienceLeft();
            if (obstacle == null && !crowded) {
                if (isBehindItsOrder(claim, now)) {
                    claim.client.wakeIn(HEAD_START.dividedBy(4));
                    continue;
                }
                queue.remove();
                claim.receipt = store.spend(claim.charge, now);
                readsUnderWay += claim.charge.priority() == Priority.READ ? 1 : 0;
                after.add(claim.admission());
            } else if (obstacle != null
                    && Duration.between(now, obstacle.until()).compareTo(patience) > 0) {
                queue.remove();
                after.add(claim.failure(claim.refusal(obstacle, now)));
            } else if (obstacle != null) {
                claim.client.wakeIn(Duration.between(now, obstacle.until()));
            }
        }
    }

    /** Returns the obstacle that lasts longest, the ones that calls further ahead are waiting for included. */
    private @Nullable Obstacle latestObstacle(Claim claim, Map<String, Obstacle> full, Instant now) {
        Obstacle latest = null;
        if (!full.isEmpty()) {
            if (claim.limits == null) {
                claim.limits = store.limitsOf(claim.charge);
            }
            for (String limit : claim.limits) {
                latest = later(latest, full.get(limit));
            }
        }
        for (Obstacle own : store.obstacles(claim.charge, now)) {
            latest = later(latest, own);
            // A call that is about to give up holds nobody back.
            if (Duration.between(now, own.until()).compareTo(claim.patienceLeft()) <= 0) {
                full.putIfAbsent(own.limit(), own);
            }
        }
        return latest;
    }

    private boolean isBehindItsOrder(Claim claim, Instant now) {
        if (claim.action == OrderAction.NONE || claim.action == OrderAction.PLACE) {
            return false;
        }
        return openOrders.stream()
                .anyMatch(order -> order.number < claim.number
                        && !order.withdrawn
                        && claim.concerns(order)
                        && (order.departedAt == null || now.isBefore(order.departedAt.plus(HEAD_START))));
    }

    private void withdraw(Claim order, List<Runnable> after) {
        order.withdrawn = true;
        waiting.remove(order);
        after.add(order.failure(order.withdrawal()));
    }

    private BudgetStore.@Nullable Receipt takeReceipt(Claim claim) {
        BudgetStore.Receipt receipt = claim.receipt;
        claim.receipt = null;
        readsUnderWay -= receipt != null && claim.charge.priority() == Priority.READ ? 1 : 0;
        return receipt;
    }

    private Instant now() {
        return clock.instant();
    }

    private static @Nullable Obstacle later(@Nullable Obstacle one, @Nullable Obstacle other) {
        return one == null || (other != null && other.until().isAfter(one.until())) ? other : one;
    }
}
