package io.github.binancefutures.conformance.sweep;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.runtime.Market;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.random.RandomGenerator;

/** What one seed tries. Each part is left out of some runs, since a fault can hide behind another part's traffic. */
record Plan(
        Market market,
        int traders,
        boolean hedgeMode,
        boolean webSocketApi,
        BudgetSharing budget,
        boolean tightLimits,
        boolean thinBook,
        boolean tracker,
        boolean deadMansSwitch,
        boolean restarts,
        boolean marketData,
        double faultRate,
        Duration length) {
    static Plan drawnFrom(RandomGenerator dice) {
        BudgetSharing budget = dice.nextInt(6) == 0 ? BudgetSharing.OFF : BudgetSharing.SHARED;
        return new Plan(
                dice.nextInt(3) == 0 ? Market.COINM : Market.USDM,
                dice.nextInt(4) == 0 ? 2 : 1,
                dice.nextInt(3) == 0,
                dice.nextInt(3) == 0,
                budget,
                budget != BudgetSharing.OFF && dice.nextInt(5) == 0,
                dice.nextInt(3) == 0,
                dice.nextInt(4) > 0,
                dice.nextInt(4) == 0,
                dice.nextInt(3) == 0,
                dice.nextInt(3) == 0,
                new double[] {0, 0.05, 0.15, 0.3, 0.5}[dice.nextInt(5)],
                Duration.ofSeconds(dice.nextInt(20, 100)));
    }

    String symbol() {
        return market == Market.USDM ? "BTCUSDT" : "BTCUSD_PERP";
    }

    /** Returns a size: thousandths of a coin, or contracts. */
    BigDecimal lots(int count) {
        return market == Market.USDM ? BigDecimal.valueOf(2L * count, 3) : BigDecimal.valueOf(count);
    }

    boolean isCalm() {
        return faultRate == 0;
    }
}
