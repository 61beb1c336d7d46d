package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;

/** The direction of an order. */
public enum Side {
    BUY,
    SELL;

    Side opposite() {
        return this == BUY ? SELL : BUY;
    }

    /** Returns the quantity as a change of position: negative for a sale. */
    BigDecimal signed(BigDecimal quantity) {
        return this == BUY ? quantity : quantity.negate();
    }

    /** Tells whether an order of this side with the given limit would trade at the price. */
    boolean accepts(BigDecimal price, BigDecimal limit) {
        return this == BUY ? price.compareTo(limit) <= 0 : price.compareTo(limit) >= 0;
    }
}
