package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;

/**
 * What a market that plays by itself assumes where its data is silent.
 *
 * @param slippage how much worse than the market's price a taker fills, in basis points
 * @param fundingRate the rate of a funding for which there is no data, as a fraction
 */
public record FillRules(BigDecimal slippage, BigDecimal fundingRate) {
    private static final BigDecimal WHOLE_PRICE = BigDecimal.valueOf(10_000);
    private static final int MOST_DECIMALS = 20;

    /** One basis point, and 0.01%. */
    public static final FillRules DEFAULT = new FillRules(BigDecimal.ONE, new BigDecimal("0.0001"));

    /** Checks the figures. */
    public FillRules {
        if (slippage.signum() < 0 || slippage.compareTo(WHOLE_PRICE) >= 0 || slippage.scale() > MOST_DECIMALS) {
            throw new IllegalArgumentException(
                    "The slippage is in basis points, from 0 to below 10000, such as 1 for 0.01%, but is " + slippage
                            + ".");
        }
        if (fundingRate.abs().compareTo(BigDecimal.ONE) >= 0 || fundingRate.scale() > MOST_DECIMALS) {
            throw new IllegalArgumentException(
                    "The funding rate is a fraction, such as 0.0001 for 0.01%, but is " + fundingRate + ".");
        }
    }
}
