package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the clients that draw on one budget have in common. */
final class SharedBudget {
    final Gate gate;
    final @Nullable StoreLink link;
    final Sequence sequence = new Sequence();

    private final InstantSource localClock;
    private final boolean lasting;
    private final AtomicInteger clients = new AtomicInteger();

    /** A lasting budget is remembered after its last client has closed. */
    SharedBudget(
            BudgetSettings settings,
            List<RateLimitRule> defaults,
            Platform platform,
            InstantSource localClock,
            boolean lasting) {
        this.localClock = localClock;
        this.lasting = lasting;
        BudgetStore store = settings.store();
        if (store == null) {
            Allotment share = Allotment.fixed(settings.percent().orElse(100));
            this.gate = new Gate(
                    new Ledger(settings.counted() ? defaults : List.of(), settings.address(), share), localClock);
            this.link = null;
        } else {
            String member = platform.uniqueId();
            StoreLink.HostClock clock = new StoreLink.HostClock(platform.networkTimers());
            Leases leases = new Leases(member, settings.percent(), clock);
            this.gate = new Gate(new Ledger(defaults, settings.address(), leases), localClock);
            this.link = new StoreLink(store, settings.venue(), member, gate, leases, clock);
        }
    }

    void leave(InstantSource clientsClock) {
        gate.release(clientsClock);
        clients.decrementAndGet();
    }

    /** What was counted on a test's clock, which may never move again, means nothing to a client with another clock. */
    private boolean isAbandoned(InstantSource newcomersClock, boolean wanted) {
        boolean otherTimeline =
                !localClock.equals(newcomersClock) && (wanted || !localClock.equals(SystemPlatform.CLOCK));
        return clients.get() == 0 && (!lasting || otherTimeline || gate.read(Ledger::isSpent));
    }

    /** The budgets of this process: one for each venue, so that all clients of both markets draw on one. */
    static final class Registry {
        /** A list, since the first hash of a record makes the JVM generate dozens of classes, which every program would wait for. */
        private final List<Map.Entry<BudgetSettings, SharedBudget>> budgets = new ArrayList<>();

        /** A budget outlives its clients for as long as it remembers anything, so that a new client cannot walk into an old ban. */
        synchronized SharedBudget join(
                BudgetSettings settings, InstantSource localClock, Supplier<SharedBudget> create) {
            budgets.removeIf(entry ->
                    entry.getValue().isAbandoned(localClock, entry.getKey().equals(settings)));
            SharedBudget budget = find(settings, create);
            budget.clients.incrementAndGet();
            return budget;
        }

        private SharedBudget find(BudgetSettings settings, Supplier<SharedBudget> create) {
            for (Map.Entry<BudgetSettings, SharedBudget> known : budgets) {
                if (known.getKey().equals(settings)) {
                    return known.getValue();
                }
            }
            SharedBudget made = create.get();
            budgets.add(Map.entry(settings, made));
            return made;
        }
    }
}
