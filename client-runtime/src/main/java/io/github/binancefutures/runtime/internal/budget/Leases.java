package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.budget.FleetRow.Stake;
import io.github.binancefutures.runtime.internal.budget.FleetRow.Window;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * This process's part of each limit in a fleet, for the current window and the next. The gate's lock guards it.
 *
 * <p>A process writes what it claims and reads the others' claims in one step, and then takes no more than those leave. Of any two, the
 * later has seen the earlier's claim, so the leases add up to no more than there is, but for a sliver. What it gives up, it gives up before it writes.
 */
final class Leases implements Allotment {
    /** How long leases hold after the store was last asked with success. */
    static final Duration VALID = Duration.ofSeconds(3);

    private static final long SHORT_FOR_NANOS = Duration.ofSeconds(2).toNanos();
    private static final long ACTIVE_FOR_NANOS = Duration.ofSeconds(10).toNanos();
    /** The fallback of a process that has never seen how many others there are. */
    private static final int BLIND_PER_MILLE = 100;

    /**
     * This part of its fallback a process may have of each window even while others still hold everything, so that an order need not wait
     * for them to give way. All such slivers together are smaller than the reserve.
     */
    private static final int SLIVER_ONE_IN = 8;

    private final String member;
    private final OptionalInt fallbackPercent;
    private final LongSupplier nanos;
    private final Peers peers = new Peers();
    private final Map<String, Demand> demands = new HashMap<>();
    private Map<Window, Lease> leases = new HashMap<>();
    private boolean everConfirmed;
    private long confirmedAt;
    private long beats;

    private record Lease(int granted, int spentThen) {}

    /** What has lately been asked of one limit. */
    private static final class Demand {
        int need;
        long shortUntil;
        int spent;
        long activeUntil;
    }

    /** A row to write, with the rows to remove and what is needed to judge the answer. */
    record Request(FleetRow row, Set<String> expired, List<Reading> readings, long madeAt) {}

    Leases(String member, OptionalInt fallbackPercent, LongSupplier nanos) {
        this.member = member;
        this.fallbackPercent = fallbackPercent;
        this.nanos = nanos;
    }

    boolean areValid() {
        return everConfirmed && nanos.getAsLong() - confirmedAt < VALID.toNanos();
    }

    @Override
    public Part of(Reading limit) {
        Window window = new Window(limit);
        Lease lease = leases.get(window);
        int others = peers.used(window);
        if (lease != null && areValid()) {
            return new Part(lease.granted, others, 1000 / (1 + peers.drawingOn(limit.key())), true);
        }
        int fallback = fallback(limit);
        int allowance =
                lease == null ? fallback : Math.max(fallback, Math.min(lease.granted, lease.spentThen + fallback));
        return new Part(allowance, others, fallbackPerMille(limit), areValid());
    }

    @Override
    public int bookable(Reading limit, int whole) {
        return whole - peers.booked(limit.key());
    }

    @Override
    public void lacked(Reading limit, int cost) {
        Demand demand = demand(limit);
        demand.need = Math.max(
                isShort(demand) && demand.spent == limit.own() ? demand.need : 0, Math.min(cost, limit.capacity()));
        demand.shortUntil = nanos.getAsLong() + SHORT_FOR_NANOS;
    }

    /** Works out what to claim, and at once gives up what it will not claim. A process that is gone claims nothing. */
    Request request(Ledger ledger, boolean gone, Instant now) {
        Set<String> expired = peers.expire(now);
        List<Reading> readings = new ArrayList<>();
        for (Reading reading : ledger.readings(now)) {
            Demand demand = demand(reading);
            demand.activeUntil =
                    reading.own() > demand.spent ? nanos.getAsLong() + ACTIVE_FOR_NANOS : demand.activeUntil;
            demand.spent = reading.own();
            readings.add(reading);
            if (reading.window() != Reading.SLIDING) {
                readings.add(reading.next());
            }
        }
        List<Stake> stakes =
                readings.stream().map(reading -> claim(reading, gone)).toList();
        FleetRow row = new FleetRow(++beats, now, gone, stakes, ledger.pauses.running(now));
        return new Request(row, expired, readings, nanos.getAsLong());
    }

    /** Takes the store's answer to a request: the others' rows, as they were when ours was written. */
    void confirm(Request request, Map<String, FleetRow> others, Ledger ledger, Instant now) {
        boolean wereValid = areValid();
        peers.update(others, request.madeAt - confirmedAt, now);
        others.values().forEach(row -> row.pauses().forEach((scope, until) -> ledger.pauses.adopt(scope, until, now)));
        Map<Window, Lease> renewed = new HashMap<>();
        for (int i = 0; i < request.readings.size(); i++) {
            Reading reading = request.readings.get(i);
            Stake claim = request.row.stakes().get(i);
            Collection<Stake> living =
                    peers.stakes(claim.window(), fallback(reading)).values();
            long taken = peers.used(claim.window())
                    + living.stream()
                            .mapToLong(stake -> Math.max(0, stake.held() - stake.used()))
                            .sum();
            Lease before = wereValid ? leases.get(claim.window()) : null;
            long secured = Math.max(before == null ? 0 : before.granted, reading.capacity() - taken);
            long granted = Math.min(claim.held(), Math.max(secured, fallback(reading) / SLIVER_ONE_IN));
            renewed.put(claim.window(), new Lease((int) granted, reading.own()));
        }
        leases = renewed;
        everConfirmed = true;
        confirmedAt = request.madeAt;
    }

    private Stake claim(Reading reading, boolean gone) {
        Window window = new Window(reading);
        Demand demand = demand(reading);
        boolean active = nanos.getAsLong() < demand.activeUntil;
        Stake stake = new Stake(
                window,
                reading.own(),
                0,
                isShort(demand) ? demand.need : 0,
                reading.bookedLeft(),
                active,
                reading.countsUntil());
        Map<String, Stake> stakes = peers.stakes(window, fallback(reading));
        stakes.put(member, stake);
        long free = (long) reading.capacity() - Math.max(reading.seen(), reading.own() + peers.used(window));
        int more = gone ? 0 : Division.partOf(member, stakes, reading, free);
        Lease lease = leases.get(window);
        // What higher ranks have spent beyond the lease must not become a lease, or they could go beyond that again.
        int held = more > 0 || lease == null ? reading.own() + more : Math.min(reading.own(), lease.granted);
        if (lease != null && held < lease.granted) {
            leases.put(window, new Lease(held, lease.spentThen));
        }
        return stake.holding(held);
    }

    /** Half of an equal share, so that there is room for as many processes again that nobody has heard of. */
    private int fallbackPerMille(Reading limit) {
        return fallbackPercent.isPresent()
                ? fallbackPercent.getAsInt() * 10
                : everConfirmed ? 500 / (1 + peers.drawingOn(limit.key())) : BLIND_PER_MILLE;
    }

    private int fallback(Reading limit) {
        return (int) Math.max(1, (long) limit.capacity() * fallbackPerMille(limit) / 1000);
    }

    private boolean isShort(Demand demand) {
        return nanos.getAsLong() < demand.shortUntil;
    }

    private Demand demand(Reading limit) {
        return demands.computeIfAbsent(limit.key(), absent -> new Demand());
    }
}
