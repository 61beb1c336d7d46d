package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import org.jspecify.annotations.Nullable;

/** What the evidence so far says about a change whose reply was lost. */
record Finding(Kind kind, @Nullable OrderSnapshot order, String detail) {
    enum Kind {
        /** It was done. */
        DONE,
        /** It cannot have been done, and never can be. */
        IMPOSSIBLE,
        /** Nothing shows it. Once the window has closed, and this has been found repeatedly, it was not done. */
        NO_TRACE,
        /** The evidence fits both answers. */
        UNDECIDED
    }

    static Finding done(@Nullable OrderSnapshot order) {
        return new Finding(Kind.DONE, order, "");
    }

    static Finding noTrace(@Nullable OrderSnapshot order) {
        return new Finding(Kind.NO_TRACE, order, "");
    }

    static Finding undecided(String why) {
        return new Finding(Kind.UNDECIDED, null, why);
    }
}
