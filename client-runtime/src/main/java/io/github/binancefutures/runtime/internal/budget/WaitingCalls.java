package io.github.binancefutures.runtime.internal.budget;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * The calls that wait at a gate, by rank and then in the order in which they came.
 *
 * <p>Calls that meet the same obstacles and are equally patient share a lane. What holds back the first of a lane holds back the rest, and
 * the first is the next to give up. So only the first of each lane is ever looked at, however many wait.
 */
final class WaitingCalls {
    private static final Comparator<Claim> IN_A_LANE =
            Comparator.<Claim>comparingLong(claim -> claim.queuedSince).thenComparingLong(claim -> claim.number);
    private static final Comparator<NavigableSet<Claim>> AMONG_LANES = Comparator.comparing(
            NavigableSet::first,
            Comparator.<Claim, Priority>comparing(claim -> claim.charge.priority())
                    .thenComparingLong(claim -> claim.number));

    private final Map<Lane, NavigableSet<Claim>> lanes = new LinkedHashMap<>();
    private long arrivals;

    private record Lane(Claim.Client client, Priority rank, String operation, Duration patience) {
        Lane(Claim claim) {
            this(claim.client, claim.charge.priority(), claim.charge.operation(), claim.patience);
        }
    }

    boolean isEmpty() {
        return lanes.isEmpty();
    }

    void add(Claim claim) {
        claim.number = arrivals++;
        claim.queuedSince = claim.askedAt;
        claim.queued = true;
        lanes.computeIfAbsent(new Lane(claim), absent -> new TreeSet<>(IN_A_LANE))
                .add(claim);
    }

    void remove(Claim claim) {
        if (claim.queued) {
            claim.queued = false;
            lanes.computeIfPresent(
                    new Lane(claim), (lane, claims) -> claims.remove(claim) && claims.isEmpty() ? null : claims);
        }
    }

    /** Offers calls in their order, and removes each that is dealt with. One that is not keeps the rest of its lane from being offered. */
    void offerInTurn(Predicate<Claim> dealWith) {
        Queue<NavigableSet<Claim>> open = new PriorityQueue<>(AMONG_LANES);
        open.addAll(lanes.values());
        for (NavigableSet<Claim> lane = open.poll(); lane != null; lane = open.poll()) {
            Claim first = lane.first();
            if (dealWith.test(first)) {
                remove(first);
                if (!lane.isEmpty()) {
                    open.add(lane);
                }
            }
        }
    }
}
