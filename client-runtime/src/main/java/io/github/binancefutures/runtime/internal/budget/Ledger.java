package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.spec.LimitKind;
import io.github.binancefutures.runtime.internal.spec.OperationFacts.Quota;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** Counts what this process has spent of each limit, and says whether a charge fits. Times are the exchange's. The gate's lock guards it. */
final class Ledger {
    final Pauses pauses;

    private final String address;
    private final Allotment allotment;
    private final List<Pool> pools = new ArrayList<>();
    private final Map<QuotaKey, QuotaLog> quotas = new LinkedHashMap<>();
    private int booked;

    /** The holder is the address or an account. */
    private record QuotaKey(String name, Duration window, int requests, String holder) {
        String describe() {
            return "the " + name + " quota of " + requests + " requests of " + holder;
        }

        Reading reading(QuotaLog log, Instant now) {
            int used = log.used(now);
            return new Reading(describe(), Reading.SLIDING, requests, used, used, 0, 0, 0, log.lastExpiry(now));
        }
    }

    private record Spending(Pool pool, WindowCounter counter, WindowCounter.Mark mark) {}

    Ledger(List<RateLimitRule> defaults, String address, Allotment allotment) {
        this.address = address;
        this.allotment = allotment;
        this.pauses = new Pauses(address);
        defaults.forEach(rule -> pools.add(new Pool(rule, address)));
    }

    /** Starts to count for an account, so that a lease is there before its first order. */
    void open(String account) {
        pools.forEach(pool -> pool.counter(account));
    }

    /** Returns what keeps a charge from being made now; nothing if it can be. */
    List<Obstacle> obstacles(Charge charge, Instant now) {
        List<Obstacle> obstacles = new ArrayList<>(0);
        addIfAny(obstacles, pauses.obstacle(charge, now));
        for (Pool pool : pools) {
            addIfAny(obstacles, pool.cost(charge) > 0 ? pool.obstacle(charge, allotment, now) : null);
        }
        for (Quota quota : charge.quotas()) {
            addIfAny(obstacles, obstacle(key(quota, charge), now));
        }
        return obstacles;
    }

    /** Returns the limits that a charge draws on, by the names that their obstacles have. */
    List<String> limitsOf(Charge charge) {
        return Stream.concat(
                        pools.stream().filter(pool -> pool.cost(charge) > 0).map(pool -> pool.name(charge.account())),
                        charge.quotas().stream().map(quota -> key(quota, charge).describe()))
                .toList();
    }

    Receipt spend(Charge charge, Instant now) {
        List<Spending> spendings = new ArrayList<>(pools.size());
        for (Pool pool : pools) {
            WindowCounter counter = pool.counter(charge.account());
            spendings.add(new Spending(pool, counter, counter.spend(pool.cost(charge), charge.priority(), now)));
        }
        charge.quotas().forEach(quota -> log(key(quota, charge)).spend(now));
        return new Receipt(charge, spendings);
    }

    /** Takes the limits that one market states. Where the markets differ, the lower holds. */
    void learn(Market market, List<RateLimitRule> limits) {
        for (RateLimitRule rule : limits) {
            Pool pool = pools.stream()
                    .filter(known -> known.kind == rule.kind() && known.window.equals(rule.window()))
                    .findFirst()
                    .orElse(null);
            if (pool == null) {
                pool = new Pool(rule, address);
                pools.add(pool);
            }
            pool.state(market, rule.limit());
        }
        book(0);
    }

    int periodicRoom(Instant now) {
        return Math.max(
                0,
                weightPools()
                        .mapToInt(pool -> pool.periodicRoom(allotment, now))
                        .min()
                        .orElse(Integer.MAX_VALUE));
    }

    /** Adds to the weight a minute that is kept for periodic work, or takes from it. */
    void book(int weightPerMinute) {
        booked += weightPerMinute;
        weightPools().forEach(pool -> pool.setBooked(booked));
    }

    List<LimitUsage> usage(String account, Instant now) {
        List<LimitUsage> usage = new ArrayList<>();
        pools.forEach(pool -> usage.add(pool.usage(account, allotment, now)));
        quotas.forEach((key, log) -> {
            if (key.holder.equals(address) || key.holder.equals(account)) {
                int used = log.used(now) + allotment.of(key.reading(log, now)).others();
                usage.add(new Usage(key.name, key.window, key.requests, used, log.nextExpiry(now)));
            }
        });
        return List.copyOf(usage);
    }

    List<Reading> readings(Instant now) {
        return Stream.concat(
                        pools.stream().flatMap(pool -> pool.readings(now)),
                        quotas.entrySet().stream().map(quota -> quota.getKey().reading(quota.getValue(), now)))
                .toList();
    }

    /** Tells whether forgetting this ledger would lose nothing. */
    boolean isSpent(Instant now) {
        return pauses.running(now).isEmpty() && readings(now).stream().allMatch(reading -> reading.seen() == 0);
    }

    private @Nullable Obstacle obstacle(QuotaKey quota, Instant now) {
        QuotaLog log = log(quota);
        Reading reading = quota.reading(log, now);
        Allotment.Part part = allotment.of(reading);
        boolean full = reading.own() + part.others() >= quota.requests;
        if (!full && part.covers(reading.own(), 1, 0)) {
            return null;
        }
        allotment.lacked(reading, 1);
        // Other processes' requests stop counting at times that we do not know.
        boolean firm = part.others() == 0 && (full || !part.leased());
        return new Obstacle(quota.describe(), reading.own() > 0 ? log.nextExpiry(now) : now.plus(quota.window), firm);
    }

    private Stream<Pool> weightPools() {
        return pools.stream().filter(pool -> pool.kind == LimitKind.WEIGHT);
    }

    private QuotaKey key(Quota quota, Charge charge) {
        return new QuotaKey(
                quota.name(), quota.window(), quota.requests(), quota.perAccount() ? charge.account() : address);
    }

    private QuotaLog log(QuotaKey quota) {
        return quotas.computeIfAbsent(quota, key -> new QuotaLog(key.window));
    }

    private static void addIfAny(List<Obstacle> obstacles, @Nullable Obstacle obstacle) {
        if (obstacle != null) {
            obstacles.add(obstacle);
        }
    }

    /** A charge that has been made. One of the two methods is called, once. */
    final class Receipt {
        private final Charge charge;
        private final List<Spending> spendings;

        private Receipt(Charge charge, List<Spending> spendings) {
            this.charge = charge;
            this.spendings = spendings;
        }

        /** The request has ended. Returns the limits that its headers reported on. */
        List<LimitUsage> settle(@Nullable Headers headers, Instant now) {
            List<LimitUsage> reportedOn = new ArrayList<>(spendings.size());
            for (Spending spending : spendings) {
                int reported = spending.pool.reported(headers);
                spending.counter.settle(spending.mark, headers != null, reported, now);
                if (reported >= 0) {
                    reportedOn.add(spending.pool.usage(charge.account(), allotment, now));
                }
            }
            return reportedOn;
        }

        /** The request never left. */
        void refund() {
            spendings.forEach(spending -> spending.counter.refund(spending.mark));
            charge.quotas().forEach(quota -> log(key(quota, charge)).refund());
        }
    }
}
