package io.github.binancefutures.backtest;

import io.github.binancefutures.backtest.internal.report.FillsCsv;
import io.github.binancefutures.backtest.internal.report.HtmlReport;
import io.github.binancefutures.backtest.internal.report.JsonReport;
import io.github.binancefutures.backtest.internal.report.Summary;
import io.github.binancefutures.backtest.internal.run.Score;
import io.github.binancefutures.mock.MockReport;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** How a bot did in a {@link Backtest}. Amounts are in the margin {@link #asset}. Immutable. */
public final class BacktestResult {
    private final Score score;

    BacktestResult(Score score) {
        this.score = score;
    }

    /** Returns the asset of the wallet, such as {@code USDT}. */
    public String asset() {
        return score.asset();
    }

    /** Returns the wallet at the start. */
    public BigDecimal startBalance() {
        return score.startBalance();
    }

    /** Returns the wallet at the end, without the profit of open positions. */
    public BigDecimal endBalance() {
        return score.endBalance();
    }

    /** Returns the wallet at the end, with the profit of open positions at the last mark price. */
    public BigDecimal endEquity() {
        return score.endEquity();
    }

    /** Returns the commission that was paid. */
    public BigDecimal fees() {
        return score.fees();
    }

    /** Returns the funding that was received; negative if more was paid. */
    public BigDecimal funding() {
        return score.funding();
    }

    /** Returns the deepest fall of equity from a peak, as a fraction of that peak. Equity is read at most once a minute, and after fills. */
    public BigDecimal maxDrawdown() {
        return score.maxDrawdown();
    }

    /** Returns every fill, oldest first. */
    public List<BacktestFill> fills() {
        return score.fills().stream().map(BacktestFill::new).toList();
    }

    /** Returns how many positions were liquidated. */
    public int liquidations() {
        return score.liquidations().size();
    }

    /** Returns how many orders the exchange refused, or the safe path kept back. */
    public long refusedOrders() {
        return score.refusedOrders();
    }

    /** Returns the mock's verdict on how the bot behaved, and on what it left behind. */
    public MockReport verdict() {
        return score.verdict();
    }

    /** Returns what to know about the data, in words: inferred filters, holes and repeats. */
    public List<String> notices() {
        return List.copyOf(Summary.notices(score));
    }

    /** Returns the object that {@code futures backtest --json} prints. */
    public String toJson() {
        return JsonReport.of(score);
    }

    /** Writes the fills as CSV, in place of the file if there is one. */
    public void writeFills(Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            FillsCsv.write(score.fills(), out);
        }
    }

    /** Writes the report as one HTML page that needs no network, in place of the file if there is one. */
    public void writeReport(Path file) throws IOException {
        Files.writeString(file, HtmlReport.of(score));
    }

    /** Returns a summary, as lines for a person to read. */
    @Override
    public String toString() {
        return Summary.text(score);
    }
}
