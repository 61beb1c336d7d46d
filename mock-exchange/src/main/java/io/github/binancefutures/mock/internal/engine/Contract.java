package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Set;

/**
 * The terms and filters of one symbol, and the arithmetic that differs between linear and inverse contracts. A limit
 * of zero means that there is none.
 */
public record Contract(
        Market market,
        String symbol,
        String pair,
        String contractType,
        boolean trading,
        String marginAsset,
        BigDecimal contractSize,
        int pricePrecision,
        int quantityPrecision,
        Grid prices,
        Grid lots,
        Grid marketLots,
        BigDecimal minNotional,
        BigDecimal multiplierUp,
        BigDecimal multiplierDown,
        BigDecimal marketTakeBound,
        BigDecimal triggerProtect,
        int maxOrders,
        int maxAlgoOrders,
        Set<TimeInForce> timesInForce,
        BigDecimal liquidationFee,
        long deliveryDate) {

    /** Tells whether the contract is sized in the quote currency and settled in the base asset. */
    public boolean isInverse() {
        return market == Market.COINM;
    }

    /** Tells whether the contract pays funding. */
    public boolean isPerpetual() {
        return contractType.contains("PERPETUAL");
    }

    /** Returns what a quantity is worth at a price, in the margin asset; zero if there is no price. */
    public BigDecimal value(BigDecimal price, BigDecimal quantity) {
        if (price.signum() == 0 || quantity.signum() == 0) {
            return ZERO;
        }
        return isInverse() ? Money.divide(quantity.multiply(contractSize), price) : price.multiply(quantity);
    }

    /** Returns the price at which a quantity has the given value; zero if there is none. */
    public BigDecimal priceAt(BigDecimal value, BigDecimal quantity) {
        if (value.signum() <= 0 || quantity.signum() == 0) {
            return ZERO;
        }
        return isInverse() ? Money.divide(quantity.multiply(contractSize), value) : Money.divide(value, quantity);
    }

    /** Returns what a position opened from the given side gains when its value rises by an amount. */
    BigDecimal gain(Side openedBy, BigDecimal riseInValue) {
        return (isInverse() ? openedBy.opposite() : openedBy).signed(riseInValue);
    }

    /** Returns a price with the decimals that the exchange writes, or more if it needs them. */
    public BigDecimal scalePrice(BigDecimal price) {
        return scaled(price, pricePrecision);
    }

    /** Returns a quantity with the decimals that the exchange writes, or more if it needs them. */
    public BigDecimal scaleQuantity(BigDecimal quantity) {
        return scaled(quantity, quantityPrecision);
    }

    /** Returns the same terms for a symbol that no longer trades. */
    Contract halted() {
        return new Contract(
                market,
                symbol,
                pair,
                contractType,
                false,
                marginAsset,
                contractSize,
                pricePrecision,
                quantityPrecision,
                prices,
                lots,
                marketLots,
                minNotional,
                multiplierUp,
                multiplierDown,
                marketTakeBound,
                triggerProtect,
                maxOrders,
                maxAlgoOrders,
                timesInForce,
                liquidationFee,
                deliveryDate);
    }

    /** Returns the step between prices. */
    public BigDecimal tick() {
        return prices.step().signum() > 0 ? prices.step() : BigDecimal.ONE.movePointLeft(pricePrecision);
    }

    /** Returns the step between quantities. */
    public BigDecimal lot() {
        return lots.step().signum() > 0 ? lots.step() : BigDecimal.ONE.movePointLeft(quantityPrecision);
    }

    private static BigDecimal scaled(BigDecimal value, int scale) {
        return value.setScale(
                value.scale() <= scale
                        ? scale
                        : Math.max(scale, value.stripTrailingZeros().scale()));
    }
}
