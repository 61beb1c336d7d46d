package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.budget.FleetRow.Stake;
import io.github.binancefutures.runtime.internal.budget.FleetRow.Window;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The other processes, as their latest rows show them. It outlasts a store that loses the rows. The gate's lock guards it. */
final class Peers {
    /** A process whose row has not changed for this long has lost its leases, which last {@link Leases#VALID}. */
    private static final long SILENT_NANOS = Duration.ofSeconds(5).toNanos();
    /** A time in which we could not look says nothing about the others. */
    private static final long LONGEST_STEP_NANOS = Duration.ofSeconds(1).toNanos();
    /** Clocks differ, so the time in a row shows only that it is long dead. */
    private static final Duration LONG_DEAD = Duration.ofMinutes(1);

    private final Map<String, Peer> byName = new TreeMap<>();
    private final Map<Window, Integer> used = new HashMap<>();
    private final Map<String, Integer> drawingOn = new HashMap<>();

    private record Peer(FleetRow row, long silentNanos) {
        boolean isAlive() {
            return !row.gone() && silentNanos < SILENT_NANOS;
        }

        Optional<Stake> latestIn(String limit) {
            return row.stakes().stream()
                    .filter(stake -> stake.window().limit().equals(limit))
                    .reduce((one, next) -> next);
        }
    }

    /** Takes the rows that the store holds, this long after the last look. */
    void update(Map<String, FleetRow> rows, long elapsedNanos, Instant now) {
        byName.replaceAll(
                (name, peer) -> new Peer(peer.row, peer.silentNanos + Math.min(elapsedNanos, LONGEST_STEP_NANOS)));
        rows.forEach((name, row) -> {
            Peer known = byName.get(name);
            if (known == null || known.row.beat() != row.beat()) {
                byName.put(
                        name,
                        new Peer(
                                row,
                                known == null && row.writtenAt().plus(LONG_DEAD).isBefore(now) ? SILENT_NANOS : 0));
            }
        });
        total(now);
    }

    /** Forgets the dead whose spending no longer counts, and returns their names. */
    Set<String> expire(Instant now) {
        Set<String> expired = new TreeSet<>();
        byName.forEach((name, peer) -> {
            if (!peer.isAlive() && peer.row.stakes().stream().noneMatch(stake -> counts(stake, now))) {
                expired.add(name);
            }
        });
        byName.keySet().removeAll(expired);
        total(now);
        return expired;
    }

    /** Returns what they have spent, the dead included. */
    int used(Window window) {
        return used.getOrDefault(window, 0);
    }

    /** Returns how many of the living draw on a limit. */
    int drawingOn(String limit) {
        return drawingOn.getOrDefault(limit, 0);
    }

    /** Returns the stakes of the living. One that has not told of this window yet is taken to hold the fallback. */
    Map<String, Stake> stakes(Window window, int fallback) {
        Map<String, Stake> stakes = new TreeMap<>();
        byName.forEach((name, peer) -> peer.latestIn(window.limit())
                .filter(latest -> peer.isAlive())
                .map(latest -> peer.row.stakes().stream()
                        .filter(stake -> stake.window().equals(window))
                        .findFirst()
                        .orElseGet(() -> new Stake(
                                window,
                                0,
                                fallback,
                                latest.need(),
                                latest.booked(),
                                latest.active(),
                                latest.countsUntil())))
                .ifPresent(stake -> stakes.put(name, stake)));
        return stakes;
    }

    /** Returns what the living have booked of each window of a limit. */
    int booked(String limit) {
        return byName.values().stream()
                .filter(Peer::isAlive)
                .mapToInt(peer -> peer.latestIn(limit).map(Stake::booked).orElse(0))
                .sum();
    }

    private void total(Instant now) {
        used.clear();
        drawingOn.clear();
        for (Peer peer : byName.values()) {
            peer.row.stakes().stream()
                    .filter(stake -> counts(stake, now))
                    .forEach(stake -> used.merge(stake.window(), stake.used(), Integer::sum));
            if (peer.isAlive()) {
                peer.row.stakes().stream()
                        .map(stake -> stake.window().limit())
                        .distinct()
                        .forEach(limit -> drawingOn.merge(limit, 1, Integer::sum));
            }
        }
    }

    private static boolean counts(Stake stake, Instant now) {
        return stake.used() > 0 && now.isBefore(stake.countsUntil());
    }
}
