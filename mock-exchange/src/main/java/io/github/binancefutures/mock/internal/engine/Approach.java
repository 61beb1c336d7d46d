package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * How near a position came to liquidation.
 *
 * @param distance from the mark price to the liquidation price, as a share of the mark price; zero once it is reached
 */
public record Approach(
        String symbol, long time, BigDecimal markPrice, BigDecimal liquidationPrice, BigDecimal distance) {
    static Approach of(String symbol, long time, BigDecimal mark, BigDecimal liquidationPrice, BigDecimal gap) {
        return new Approach(
                symbol, time, mark, liquidationPrice, gap.max(ZERO).divide(mark, Money.SCALE, RoundingMode.DOWN));
    }
}
