package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.spec.LimitKind;

/** Who goes first, and how much of a pool each may fill. What the lower ranks may not touch is the reserve for getting out. */
enum Priority {
    /** Cancels, orders that reduce a position, and what those need first, such as a connection. */
    URGENT(100, 100),
    /** The client's own reads. When many replies are lost at once, their lookups must still leave room for a cancel. */
    LOOKUP(97, 90),
    /** Periodic work, such as renewing a countdown or a listen key. */
    HOUSEKEEPING(95, 90),
    /** Other orders, and other changes. */
    CHANGE(95, 90),
    READ(90, 90);

    private final int weightPercent;
    private final int orderPercent;

    Priority(int weightPercent, int orderPercent) {
        this.weightPercent = weightPercent;
        this.orderPercent = orderPercent;
    }

    /** Returns what of a limit lies outside the reserve. */
    static int unreserved(LimitKind kind, int limit) {
        return READ.share(kind, limit);
    }

    int share(LimitKind kind, int limit) {
        return limit - (int) ((long) limit * (100 - (kind == LimitKind.WEIGHT ? weightPercent : orderPercent)) / 100);
    }
}
