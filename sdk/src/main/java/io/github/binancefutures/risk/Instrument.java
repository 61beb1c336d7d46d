package io.github.binancefutures.risk;

import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The arithmetic of one contract. Both kinds are linear in a unit value, which is the price, or for an inverse contract its reciprocal.
 *
 * @param contractSize what one inverse contract is worth in the quote asset; zero for a linear one
 */
record Instrument(String marginAsset, BigDecimal contractSize) {
    static final MathContext PRECISION = MathContext.DECIMAL128;

    boolean isInverse() {
        return contractSize.signum() > 0;
    }

    /** Turns a price into the unit value, and the unit value back into the price. */
    BigDecimal unitValue(BigDecimal price) {
        return isInverse() ? BigDecimal.ONE.divide(price, PRECISION) : price;
    }

    /** Returns what a position gains, in the margin asset, when the unit value rises by one. */
    BigDecimal slope(BigDecimal quantity) {
        return isInverse() ? quantity.multiply(contractSize).negate() : quantity;
    }

    BigDecimal quoteValue(BigDecimal quantity, BigDecimal price) {
        return quantity.abs().multiply(isInverse() ? contractSize : price);
    }

    /** Returns the value in the margin asset, by which brackets go. */
    BigDecimal marginValue(BigDecimal quantity, BigDecimal price) {
        return slope(quantity).abs().multiply(unitValue(price));
    }

    BigDecimal profit(PositionSnapshot position, BigDecimal price) {
        return slope(position.quantity()).multiply(unitValue(price).subtract(unitValue(position.entryPrice())));
    }
}
