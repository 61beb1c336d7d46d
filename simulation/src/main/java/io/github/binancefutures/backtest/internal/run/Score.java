package io.github.binancefutures.backtest.internal.run;

import io.github.binancefutures.mock.MockReport;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Approach;
import io.github.binancefutures.mock.internal.engine.Ledger;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a backtest went. Amounts are in the margin asset, and times in epoch milliseconds.
 *
 * @param notices what the mock and the run have to say, such as that filters were inferred
 * @param faults how often each fault struck
 */
public record Score(
        String bot,
        Map<String, String> parameters,
        Plan plan,
        String asset,
        BigDecimal makerFee,
        BigDecimal takerFee,
        BigDecimal startBalance,
        BigDecimal endBalance,
        BigDecimal endEquity,
        List<AccountEvent.Filled> fills,
        List<AccountEvent.Liquidated> liquidations,
        List<Ledger.PositionRow> openPositions,
        List<Month> months,
        List<Curve.Point> curve,
        Optional<Approach> closestApproach,
        List<Refusals.Reason> refusals,
        Map<String, Long> faults,
        List<String> notices,
        MockReport verdict) {

    /** One calendar month in UTC, or the part of it that was run. */
    public record Month(
            YearMonth month,
            BigDecimal startEquity,
            BigDecimal endEquity,
            BigDecimal fees,
            BigDecimal funding,
            int fills) {}

    /** Returns the commission that was paid. */
    public BigDecimal fees() {
        return sum(months.stream().map(Month::fees));
    }

    /** Returns the funding that was received, less what was paid. */
    public BigDecimal funding() {
        return sum(months.stream().map(Month::funding));
    }

    /** Returns what the insurance fund took in liquidations, less what it made good. */
    public BigDecimal liquidationFees() {
        return sum(liquidations.stream().map(AccountEvent.Liquidated::fee));
    }

    /** Returns the deepest fall of equity from a peak, as a share of that peak. */
    public BigDecimal maxDrawdown() {
        return curve.stream().map(Curve.Point::drawdown).reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    public long refusedOrders() {
        return refusals.stream().mapToLong(Refusals.Reason::count).sum();
    }

    public long pathDependentFills() {
        return fills.stream().filter(AccountEvent.Filled::dependsOnPath).count();
    }

    public long largeFills() {
        return fills.stream().filter(AccountEvent.Filled::isLarge).count();
    }

    /** Returns, for each point of the curve, what 1 put in equal parts into the symbols at their first prices is worth. */
    public List<BigDecimal> holding() {
        int symbols = plan.prices().symbols().size();
        BigDecimal[] first = new BigDecimal[symbols];
        return curve.stream()
                .map(point -> {
                    BigDecimal worth = BigDecimal.ZERO;
                    for (int i = 0; i < symbols; i++) {
                        BigDecimal price = point.prices().get(i);
                        if (first[i] == null && price.signum() > 0) {
                            first[i] = price;
                        }
                        worth = worth.add(
                                first[i] == null ? BigDecimal.ONE : price.divide(first[i], MathContext.DECIMAL64));
                    }
                    return worth.divide(BigDecimal.valueOf(symbols), MathContext.DECIMAL64);
                })
                .toList();
    }

    /** Returns the gain of {@link #holding} at the end, as a share. */
    public BigDecimal holdingReturn() {
        return holding().get(curve.size() - 1).subtract(BigDecimal.ONE);
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
