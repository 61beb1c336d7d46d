package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.spec.OperationFacts.OrderAction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the requests that one client has under way, since each may hold a thread. The gate's lock guards it.
 *
 * <p>Each kind of call has slots of its own, so that no crowd of another kind stands before a cancel or a closing order.
 */
@SuppressWarnings("EnumOrdinal") // Only as an index, which is never stored.
final class Slots {
    /** Further reads wait, and profit from the earlier ones' headers. */
    private static final int FOR_COUNTED_READS = 64;
    /** As many orders as the exchange takes in ten seconds. */
    private static final int FOR_OTHERS = 300;

    private final int[][] taken = new int[Priority.values().length][OrderAction.values().length];
    private final int forReads;

    Slots(boolean counted) {
        this.forReads = counted ? FOR_COUNTED_READS : FOR_OTHERS;
    }

    @Nullable
    Obstacle obstacle(Priority rank, OrderAction action) {
        int slots = rank == Priority.READ ? forReads : FOR_OTHERS;
        return taken[rank.ordinal()][action.ordinal()] < slots
                ? null
                : new Obstacle("the limit of " + slots + " such requests under way", Instant.MAX, false);
    }

    /** Takes a slot with 1, and gives it back with -1. */
    void change(Priority rank, OrderAction action, int by) {
        taken[rank.ordinal()][action.ordinal()] += by;
    }
}
