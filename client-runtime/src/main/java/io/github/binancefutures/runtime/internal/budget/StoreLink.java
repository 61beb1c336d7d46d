package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.Timers;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps one budget's leases fresh: at a fixed pace it writes this process's row to the store and reads the others'.
 *
 * <p>It works on the timers and workers of any client that draws on the budget, and holds no lock while the store is asked.
 */
final class StoreLink {
    private static final Logger LOG = LoggerFactory.getLogger(StoreLink.class);
    private static final Duration PACE = Duration.ofMillis(200);
    private static final Duration PATIENCE_AT_START = Duration.ofSeconds(3);
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(1);

    private final BudgetStore store;
    private final String board;
    private final String member;
    private final Gate gate;
    private final Leases leases;
    private final HostClock clock;
    private final List<Resources> clients = new ArrayList<>();
    private Timers.@Nullable Timer nextBeat;
    private CompletableFuture<Boolean> latest = CompletableFuture.completedFuture(true);
    private @Nullable CompletableFuture<Boolean> following;
    private @Nullable Boolean reported;
    private volatile String trouble = "it did not answer in time";

    /** Time that goes on steadily while one client after another lends its timers. */
    static final class HostClock implements LongSupplier {
        private Timers timers;
        private long offset;

        HostClock(Timers timers) {
            this.timers = timers;
        }

        @Override
        public synchronized long getAsLong() {
            return timers.nanos() + offset;
        }

        synchronized void moveTo(Timers next) {
            offset = getAsLong() - next.nanos();
            timers = next;
        }
    }

    StoreLink(BudgetStore store, String board, String member, Gate gate, Leases leases, HostClock clock) {
        this.store = store;
        this.board = board;
        this.member = member;
        this.gate = gate;
        this.leases = leases;
        this.clock = clock;
    }

    boolean isReachable() {
        return gate.read((ledger, now) -> leases.areValid());
    }

    /** Waits a moment for the store, so that the client's first call knows of any ban and has a lease. */
    void join(Resources client) {
        synchronized (this) {
            clients.add(client);
            if (clients.size() == 1) {
                host(client);
            }
        }
        // The first answer shows who is there, and the second grants a claim that was made knowing that.
        await(
                client,
                exchange(client)
                        .thenCompose(
                                answered -> answered ? exchange(client) : CompletableFuture.completedFuture(false)),
                PATIENCE_AT_START);
        report();
    }

    /** The last to leave hands back the leases, and leaves behind what it has spent and any ban that it knows. */
    void leave(Resources client) {
        synchronized (this) {
            clients.removeIf(other -> other.platform().equals(client.platform()));
            if (!clients.isEmpty()) {
                host(clients.get(0));
                return;
            }
            cancelBeat();
        }
        await(client, exchange(client), PATIENCE_AT_CLOSE);
    }

    /** Tells the others now, ahead of the pace. */
    void hurry(Resources client) {
        var unused = exchange(client);
    }

    private void host(Resources client) {
        cancelBeat();
        Timers timers = client.platform().networkTimers();
        clock.moveTo(timers);
        nextBeat = timers.schedule(PACE, () -> beat(client));
    }

    private void beat(Resources client) {
        boolean idle;
        boolean starting;
        synchronized (this) {
            if (clients.isEmpty() || !clients.get(0).platform().equals(client.platform())) {
                return;
            }
            host(client);
            idle = latest.isDone();
            starting = reported == null;
        }
        if (idle) {
            hurry(client);
        } else if (!starting) {
            // The leases can run out while the store keeps us waiting.
            client.platform().workers().execute(this::report);
        }
    }

    private void cancelBeat() {
        if (nextBeat != null) {
            nextBeat.cancel();
        }
    }

    /** Asks the store as soon as the exchange under way is over, and tells whether it answered. Those who ask meanwhile share that. */
    private CompletableFuture<Boolean> exchange(Resources client) {
        CompletableFuture<Boolean> mine = new CompletableFuture<>();
        CompletableFuture<Boolean> before;
        synchronized (this) {
            if (following != null) {
                return following;
            }
            before = latest;
            following = mine;
            latest = mine;
        }
        var unused = before.thenRunAsync(
                () -> {
                    boolean answered = askStore();
                    mine.complete(answered);
                    report();
                },
                client.platform().workers());
        return mine;
    }

    private boolean askStore() {
        boolean gone;
        synchronized (this) {
            following = null;
            gone = clients.isEmpty();
        }
        try {
            Leases.Request request = gate.read((ledger, now) -> leases.request(ledger, gone, now));
            Map<String, FleetRow> others = new TreeMap<>();
            store.exchange(board, member, request.row().toJson(), request.expired())
                    .forEach((name, text) -> {
                        if (!name.equals(member)) {
                            FleetRow.parse(text).ifPresent(row -> others.put(name, row));
                        }
                    });
            gate.update((ledger, now) -> leases.confirm(request, others, ledger, now));
            trouble = "it did not answer in time";
            return true;
        } catch (Throwable failure) {
            // A store can be the user's code.
            trouble = Secrets.redact(
                    failure instanceof IOException ? String.valueOf(failure.getMessage()) : failure.toString());
            return false;
        }
    }

    /** Says so when the store is lost or found. */
    private void report() {
        boolean reachable;
        boolean first;
        List<Resources> told;
        synchronized (this) {
            reachable = isReachable();
            if (clients.isEmpty() || Objects.equals(reported, reachable)) {
                return;
            }
            first = reported == null;
            reported = reachable;
            told = List.copyOf(clients);
        }
        if (!reachable) {
            LOG.warn(
                    "The budget store cannot be used: {}. This process keeps to a cautious share of each rate limit until it is back",
                    trouble);
            gate.wake();
        } else if (!first) {
            LOG.info("The budget store is back, and the rate budget is shared again");
        }
        told.forEach(client -> client.listener().onBudgetStore(reachable));
    }

    private static void await(Resources client, CompletableFuture<?> exchange, Duration patience) {
        try {
            client.platform().await(exchange, patience);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
