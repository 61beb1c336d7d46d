package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The mark prices at which some margin is enough: those strictly between two bounds, where null is no bound. */
record SafeRange(@Nullable BigDecimal low, @Nullable BigDecimal high) {
    /** The range of margin that is not enough at any price. */
    static final SafeRange NONE = new SafeRange(null, ZERO);

    boolean contains(BigDecimal price) {
        return (low == null || price.compareTo(low) > 0) && (high == null || price.compareTo(high) < 0);
    }

    /** Returns the bound that a price meets on its way from inside to somewhere outside. */
    @Nullable
    BigDecimal exit(BigDecimal from, BigDecimal to) {
        if (!contains(from) || contains(to)) {
            return null;
        }
        return to.compareTo(from) < 0 ? low : high;
    }

    /** Returns the bound that is nearer to a price, or zero if there is none. */
    BigDecimal nearestTo(BigDecimal price) {
        if (low == null || high == null) {
            return low != null ? low : high != null ? high : ZERO;
        }
        return price.subtract(low).compareTo(high.subtract(price)) <= 0 ? low : high;
    }

    /** Moves the bounds outwards to the eight decimals of a mark price, so that margin has run out on reaching one. */
    SafeRange widened() {
        return new SafeRange(
                low == null ? null : low.setScale(Money.SCALE, RoundingMode.DOWN),
                high == null ? null : high.setScale(Money.SCALE, RoundingMode.UP));
    }
}
