package io.github.binancefutures.runtime.internal.budget;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What keeps a call from leaving now.
 *
 * @param limit its name, in words
 * @param until when it ends at the latest, on the exchange's clock
 * @param firm whether it lasts until then. Otherwise it can end at any moment, as when a reply comes
 */
record Obstacle(String limit, Instant until, boolean firm) {
    /** Returns the one that is sure to last longer. */
    static @Nullable Obstacle worse(@Nullable Obstacle one, @Nullable Obstacle other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return (one.firm == other.firm ? other.until.isAfter(one.until) : other.firm) ? other : one;
    }
}
