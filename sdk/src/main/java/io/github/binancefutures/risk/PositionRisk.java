package io.github.binancefutures.risk;

import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.Optional;

/** One position at the mark price. Amounts are in its margin asset unless stated, and rounded to eight places. Immutable. */
public final class PositionRisk {
    private final Valuation valuation;
    private final MarginPool pool;

    PositionRisk(Valuation valuation, MarginPool pool) {
        this.valuation = valuation;
        this.pool = pool;
    }

    /** Returns the symbol. */
    public String symbol() {
        return valuation.position().symbol();
    }

    /** Returns {@code BOTH} in one-way mode, and {@code LONG} or {@code SHORT} in hedge mode. */
    public PositionSide positionSide() {
        return valuation.position().positionSide();
    }

    /** Returns its size, in the base asset on USD-M and in contracts on COIN-M: negative if short. */
    public BigDecimal quantity() {
        return valuation.position().quantity();
    }

    /** Returns the average price at which it was opened. */
    public BigDecimal entryPrice() {
        return valuation.position().entryPrice();
    }

    /** Returns the mark price that these figures are for. */
    public BigDecimal markPrice() {
        return valuation.mark();
    }

    /** Returns the asset of its margin and profit. */
    public String marginAsset() {
        return valuation.instrument().marginAsset();
    }

    /** Tells whether it has a margin of its own, and not the cross wallet. */
    public boolean isIsolated() {
        return valuation.isolatedWallet() != null;
    }

    /** Returns its value in the quote asset, which is positive for a short too. */
    public BigDecimal exposure() {
        return Valuation.rounded(valuation.instrument().quoteValue(quantity(), markPrice()));
    }

    /** Returns what closing it at the mark price would gain, before fees. */
    public BigDecimal unrealizedProfit() {
        return Valuation.rounded(valuation.profit());
    }

    /** Returns the margin below which it is liquidated. */
    public BigDecimal maintenanceMargin() {
        return Valuation.rounded(valuation.maintenance());
    }

    /** Returns maintenance margin over margin balance, from 0 to 1, where 1 is liquidation. Cross positions of one asset share it. */
    public BigDecimal marginRatio() {
        return pool.ratio();
    }

    /** Returns the mark price at which it is liquidated if other symbols stay where they are. Empty if there is none. */
    public Optional<BigDecimal> liquidationPrice() {
        return pool.liquidationPrice(valuation).map(Valuation::rounded);
    }

    /** Returns the move of the mark price, as a share of it, that would liquidate it: 0.05 for 5%, either way. Zero if it is past that. */
    public Optional<BigDecimal> distanceToLiquidation() {
        return marginRatio().compareTo(BigDecimal.ONE) == 0
                ? Optional.of(BigDecimal.ZERO)
                : liquidationPrice()
                        .map(price -> Valuation.rounded(
                                price.subtract(markPrice()).abs().divide(markPrice(), Instrument.PRECISION)));
    }

    @Override
    public String toString() {
        return "PositionRisk{" + valuation.position() + ", markPrice=" + Wire.number(markPrice())
                + ", unrealizedProfit="
                + Wire.number(unrealizedProfit()) + ", marginRatio=" + Wire.number(marginRatio())
                + ", liquidationPrice="
                + liquidationPrice().map(Wire::number).orElse("none") + "}";
    }
}
