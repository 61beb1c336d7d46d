package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A trader, with one position mode and one pair of commission rates for both markets. */
public final class Account {
    private final String name;
    private final Map<Market, Portfolio> portfolios = new EnumMap<>(Market.class);
    private BigDecimal makerRate = new BigDecimal("0.0002");
    private BigDecimal takerRate = new BigDecimal("0.0005");

    private @Nullable Approach closestApproach;
    boolean hedgeMode;

    Account(String name) {
        this.name = name;
    }

    /** Returns its name. */
    public String name() {
        return name;
    }

    /** Returns what it has in a market. */
    public Portfolio in(Market market) {
        return portfolios.computeIfAbsent(market, absent -> new Portfolio(this, market));
    }

    /** Tells whether it holds a long and a short position in each symbol, rather than one. */
    public boolean isHedgeMode() {
        return hedgeMode;
    }

    /** Returns the share of a fill's value that it pays as a maker or as a taker. */
    public BigDecimal commissionRate(boolean maker) {
        return maker ? makerRate : takerRate;
    }

    /** Sets the rates for later fills. A negative one is a rebate. */
    public void setCommissionRates(BigDecimal maker, BigDecimal taker) {
        makerRate = maker;
        takerRate = taker;
    }

    /** Returns its holdings in both markets. */
    public List<Holding> holdings() {
        return portfolios.values().stream()
                .flatMap(portfolio -> portfolio.holdings().stream())
                .toList();
    }

    Optional<Approach> closestApproach() {
        return Optional.ofNullable(closestApproach);
    }

    void approached(Approach approach) {
        if (closestApproach == null || approach.distance().compareTo(closestApproach.distance()) < 0) {
            closestApproach = approach;
        }
    }
}
