package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Weighs the evidence about one kind of change. The settlement decides when to ask, and when to believe a "no". */
interface Inquiry {
    /** The exchange accepts a timestamp up to this far ahead of its own clock, so a request can act that much before it. */
    Duration GREATEST_LEAD = Duration.ofSeconds(1);

    /**
     * Proof from the exchange's own clock that the request can no longer be executed.
     *
     * @param lead the most by which the request's timestamp was ahead of that clock
     * @param skew how far the local clock is ahead of it, if a user may have taken the request's times from there; otherwise zero
     */
    record Closed(Instant serverTime, Duration lead, Duration skew) {
        /** Returns the earliest moment that a stated time can mean. */
        Instant earliest(Instant stated) {
            return skew.isNegative() ? stated : stated.minus(skew);
        }

        Instant latest(Instant stated) {
            return skew.isNegative() ? stated.minus(skew) : stated;
        }
    }

    /** Tells whether a user gave the request's times, which may then be on either clock. */
    default boolean hasUsersTimes() {
        return false;
    }

    /** Judges a state from the user stream. */
    Finding judge(OrderSnapshot seen);

    /** Asks the exchange. {@code closed} is null while the request may still be executed. */
    CompletableFuture<Finding> lookUp(@Nullable Closed closed);

    static Finding orderNotFound() {
        return Finding.undecided("the exchange's lookups do not show the order");
    }
}
