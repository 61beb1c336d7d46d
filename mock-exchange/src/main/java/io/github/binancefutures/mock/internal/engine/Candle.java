package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One kline, in epoch milliseconds. Volumes count the base asset (linear) or contracts (inverse); turnovers count the
 * quote asset (linear) or the base asset (inverse).
 */
public record Candle(
        long openTime,
        BigDecimal open,
        BigDecimal high,
        BigDecimal low,
        BigDecimal close,
        BigDecimal volume,
        BigDecimal turnover,
        long trades,
        BigDecimal takerBuyVolume,
        BigDecimal takerBuyTurnover) {

    static Candle flat(long openTime, BigDecimal price) {
        return new Candle(openTime, price, price, price, price, ZERO, ZERO, 0, ZERO, ZERO);
    }

    /**
     * Tells whether the price is taken to reach the high before the low. The extreme that hurts a position of this sign
     * comes first; without a position, the one nearer to the open, or else the low.
     */
    boolean reachesHighFirst(int positionSign) {
        return positionSign == 0 ? high.subtract(open).compareTo(open.subtract(low)) < 0 : positionSign < 0;
    }

    Candle at(long time) {
        return new Candle(time, open, high, low, close, volume, turnover, trades, takerBuyVolume, takerBuyTurnover);
    }

    /** Returns this kline extended by a later one. */
    Candle then(Candle later) {
        return new Candle(
                openTime,
                open,
                high.max(later.high),
                low.min(later.low),
                later.close,
                volume.add(later.volume),
                turnover.add(later.turnover),
                trades + later.trades,
                takerBuyVolume.add(later.takerBuyVolume),
                takerBuyTurnover.add(later.takerBuyTurnover));
    }

    /** Returns this kline with the decimals in which the exchange writes a symbol's trades. */
    Candle scaledFor(Contract contract) {
        int scale = contract.isInverse() ? Money.SCALE : contract.pricePrecision() + contract.quantityPrecision();
        return new Candle(
                openTime,
                contract.scalePrice(open),
                contract.scalePrice(high),
                contract.scalePrice(low),
                contract.scalePrice(close),
                contract.scaleQuantity(volume),
                turnover.setScale(scale, RoundingMode.HALF_UP),
                trades,
                contract.scaleQuantity(takerBuyVolume),
                takerBuyTurnover.setScale(scale, RoundingMode.HALF_UP));
    }
}
