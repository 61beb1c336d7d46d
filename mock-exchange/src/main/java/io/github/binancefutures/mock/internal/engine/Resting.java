package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;

/** A place in the book. Unless it is an {@link Order}, it is liquidity from outside, which belongs to no account. */
class Resting {
    /** Liquidity that a rule provides for one taker, and that the book never shows. */
    static final class OffBook extends Resting {
        OffBook(Side side, BigDecimal price, BigDecimal quantity) {
            super(side, price, quantity);
        }
    }

    final Side side;
    BigDecimal price;
    BigDecimal remaining;

    Resting(Side side, BigDecimal price, BigDecimal remaining) {
        this.side = side;
        this.price = price;
        this.remaining = remaining;
    }
}
