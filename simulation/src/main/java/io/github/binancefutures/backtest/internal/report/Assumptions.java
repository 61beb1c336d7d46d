package io.github.binancefutures.backtest.internal.report;

import io.github.binancefutures.backtest.internal.run.Plan;
import io.github.binancefutures.backtest.internal.run.Prices;
import io.github.binancefutures.backtest.internal.run.Score;
import io.github.binancefutures.mock.internal.history.Series.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Says what a result rests on. */
final class Assumptions {
    private Assumptions() {}

    static List<String> of(Score score) {
        Plan plan = score.plan();
        Prices prices = plan.prices();
        List<String> all = new ArrayList<>();
        all.add(
                prices.series().isEmpty()
                        ? "The prices are a random walk from the seed " + plan.seed() + "."
                        : "Data: " + dataOf(prices) + ".");
        String slippage = "Slippage is " + Figures.plain(plan.rules().slippage()) + " bp.";
        if (prices.has(Kind.CANDLES)) {
            all.add(
                    "A market order sent at a candle's close fills at the next open. A stop or take-profit fills at its trigger, or at the open if the price jumped past it. "
                            + slippage);
            all.add(
                    "Inside a candle, the extreme that hurts the position comes first; with no position, the one nearer to the open.");
            all.add(
                    "A resting limit order fills at its own price, and only if the price goes through it. Fills are whole, whatever the volume.");
        }
        if (prices.has(Kind.BOOK)) {
            all.add(
                    "A taker fills against the recorded book. A resting order waits behind the quantity recorded at its price.");
        } else if (prices.has(Kind.TRADES, Kind.AGGREGATE_TRADES)
                || prices.series().isEmpty()) {
            all.add(
                    "With trades, a taker fills whole at the last price. " + slippage
                            + " A resting order is filled by trades through its price, and by those at its price after an assumed queue.");
        }
        all.add("Commission is " + Figures.plain(score.makerFee().movePointRight(2)) + "% for a maker, and "
                + Figures.plain(score.takerFee().movePointRight(2)) + "% for a taker.");
        all.add("Where the data has no funding rate, it is "
                + Figures.plain(plan.rules().fundingRate().movePointRight(2)) + "% at each funding.");
        all.add(
                prices.has(Kind.MARK_CANDLES, Kind.MARK_PRICES)
                        ? "Liquidation is on, at the data's mark price."
                        : "Liquidation is on. The mark price is the traded price.");
        all.add("A message takes " + plan.latency().toMillis()
                + " ms each way. The bot's own work takes no time, and its orders do not move the market.");
        all.add("An order sent after the last row is refused. Open positions stay open, valued at the last price.");
        if (plan.faults()) {
            all.add("Replies were lost and streams cut, by the seed " + plan.seed() + ".");
        }
        return all;
    }

    /** Returns the notices of the run, and then the data's holes and repeats. */
    static List<String> notices(Score score) {
        List<String> all = new ArrayList<>(score.notices());
        all.addAll(score.plan().prices().flaws());
        return all;
    }

    private static String dataOf(Prices prices) {
        return prices.series().stream()
                .map(one -> one.symbol() + " "
                        + (one.interval() == null ? "" : one.interval().wireName() + " ") + one.kind())
                .collect(Collectors.joining(", "));
    }
}
