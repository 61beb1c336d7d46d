package io.github.binancefutures.benchmarks;

import io.github.binancefutures.benchmarks.Readings.Measure;
import io.github.binancefutures.benchmarks.Rounds.Estimate;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One measured figure beside its target.
 *
 * @param from the two values whose ratio it is, if it is one
 */
record Row(String work, String figure, Estimate measured, String from, String target, String met) {
    private static final double NANOS_PER_MILLI = 1e6;
    private static final MathContext DIGITS = new MathContext(3);

    private Row(String work, String figure, Estimate measured, String from, Target target) {
        this(work, figure, measured, from, target.toString(), target.verdict(measured));
    }

    static List<Row> of(Work work, Rounds rounds) {
        List<Row> rows = new ArrayList<>();
        for (Figure figure : Figure.of(work)) {
            Measure measure = figure.measure();
            String from = amount(rounds.percentile(figure.side(), measure, figure.percentile()), measure) + " / "
                    + amount(rounds.percentile(figure.dividedBy(), measure, figure.percentile()), measure);
            rows.add(new Row(work.title, figure.label(), rounds.estimate(figure::ratio), from, figure.target()));
        }
        if (work == Work.MANY_BOOKS) {
            Estimate lag = rounds.estimate(drawn -> drawn.percentile("500", Measure.TIME, 100) / NANOS_PER_MILLI);
            rows.add(new Row(work.title, "Longest lag, in milliseconds", lag, "", Target.atMost(100)));
        }
        return rows;
    }

    static Row ofJars(long sdkBytes, long officialBytes) {
        double ratio = (double) sdkBytes / officialBytes;
        return new Row(
                "Jars, with dependencies",
                "Size, as a multiple of that of Binance's connector",
                new Estimate(ratio, ratio, ratio),
                amount(sdkBytes, Measure.HEAP) + " / " + amount(officialBytes, Measure.HEAP),
                Target.atMost(0.33));
    }

    /** Lists rows in Markdown, and names each work once. */
    static String table(List<Row> rows) {
        StringBuilder table = new StringBuilder(
                "| Work | Figure | Measured | 95% interval | From | Target | Met |\n|---|---|---:|---|---|---|---|\n");
        String above = "";
        for (Row row : rows) {
            table.append(String.format(
                    Locale.ROOT,
                    "| %s | %s | %.2f | %.2f to %.2f | %s | %s | %s |\n",
                    row.work.equals(above) ? "" : row.work,
                    row.figure,
                    row.measured.value(),
                    row.measured.low(),
                    row.measured.high(),
                    row.from,
                    row.target,
                    row.met));
            above = row.work;
        }
        return table.toString();
    }

    /** Writes a value with three digits, in the unit that suits it. */
    static String amount(long value, Measure measure) {
        List<String> units = measure == Measure.TIME || measure == Measure.CPU
                ? List.of("ns", "µs", "ms", "s")
                : List.of("B", "kB", "MB", "GB");
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS);
        int unit = Math.min(units.size() - 1, (rounded.precision() - rounded.scale() - 1) / 3);
        return rounded.scaleByPowerOfTen(-3 * unit).toPlainString() + " " + units.get(unit);
    }
}
