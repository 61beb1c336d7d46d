package io.github.binancefutures.backtest.internal.report;

import io.github.binancefutures.backtest.internal.run.Prices;
import io.github.binancefutures.backtest.internal.run.Score;
import io.github.binancefutures.mock.MockReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The figures that the terminal and the page both lead with. */
public final class Summary {
    /** One figure, and what it is best read beside. */
    record Line(String label, String value, String detail) {}

    private Summary() {}

    /** Returns the summary as lines of text. */
    public static String text(Score score) {
        return score.bot() + " on " + subject(score) + "\n\n"
                + lines(score).stream()
                        .map(line -> String.format(
                                        Locale.ROOT, "  %-18s %16s   %s", line.label(), line.value(), line.detail())
                                .stripTrailing())
                        .collect(Collectors.joining("\n"));
    }

    /** Returns what the user should know about the run and its data. */
    public static List<String> notices(Score score) {
        return Assumptions.notices(score);
    }

    static String subject(Score score) {
        Prices prices = score.plan().prices();
        return String.join(", ", prices.symbols()) + ", " + Figures.time(prices.from()) + " to "
                + Figures.time(prices.to()) + " UTC";
    }

    static List<Line> lines(Score score) {
        Figures figures = new Figures(score.asset());
        List<RoundTrip> closed = RoundTrip.of(score.fills()).stream()
                .filter(trip -> !trip.isOpen)
                .toList();
        long won = closed.stream().filter(trip -> trip.profit().signum() > 0).count();
        List<Line> lines = new ArrayList<>();
        lines.add(new Line(
                "Return",
                Figures.signedPercent(Figures.change(score.startBalance(), score.endEquity())),
                "holding: " + Figures.signedPercent(score.holdingReturn())));
        lines.add(new Line(
                "End equity",
                figures.money(score.endEquity()),
                score.asset() + ", from " + figures.money(score.startBalance())));
        lines.add(new Line("End balance", figures.money(score.endBalance()), openPositions(score)));
        lines.add(new Line("Deepest drawdown", Figures.percent(score.maxDrawdown()), ""));
        lines.add(new Line("Fees paid", figures.money(score.fees()), ""));
        lines.add(new Line(
                score.funding().signum() > 0 ? "Funding received" : "Funding paid",
                figures.money(score.funding().abs()),
                ""));
        lines.add(new Line("Closed trades", Figures.count(closed.size()), Figures.count(won) + " won"));
        lines.add(new Line(
                "Fills",
                Figures.count(score.fills().size()),
                Figures.count(score.pathDependentFills()) + " depended on the path inside a candle, "
                        + Figures.count(score.largeFills()) + " above a tenth of its volume"));
        lines.add(new Line("Liquidations", Figures.count(score.liquidations().size()), closestApproach(score)));
        lines.add(new Line(
                "Refused orders",
                Figures.count(score.refusedOrders()),
                score.refusals().stream()
                        .findFirst()
                        .map(reason -> "first: " + reason.message())
                        .orElse("")));
        lines.add(new Line(
                "Holes in the data", Figures.count(score.plan().prices().holes()), ""));
        if (score.plan().faults()) {
            lines.add(new Line(
                    "Faults",
                    Figures.count(score.faults().values().stream()
                            .mapToLong(Long::longValue)
                            .sum()),
                    score.faults().entrySet().stream()
                            .map(fault -> fault.getValue() + " " + fault.getKey())
                            .collect(Collectors.joining(", "))));
        }
        lines.add(new Line(
                "Verdict",
                score.verdict().passed() ? "passed" : "FAILED",
                score.verdict().findings().stream().map(MockReport.Finding::id).collect(Collectors.joining(", "))));
        return lines;
    }

    private static String openPositions(Score score) {
        return score.openPositions().isEmpty()
                ? "no open position"
                : score.openPositions().stream()
                        .map(position -> (position.quantity().signum() > 0 ? "long " : "short ")
                                + Figures.plain(position.quantity().abs()) + " " + position.symbol())
                        .collect(Collectors.joining(", ", "still ", ""));
    }

    private static String closestApproach(Score score) {
        return score.closestApproach()
                .map(approach -> "closest: " + approach.symbol() + " was " + Figures.percent(approach.distance())
                        + " away at " + Figures.time(approach.time()))
                .orElse("no position had a liquidation price");
    }
}
