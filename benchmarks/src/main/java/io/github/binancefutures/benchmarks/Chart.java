package io.github.binancefutures.benchmarks;

import io.github.binancefutures.benchmarks.Readings.Measure;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Draws the results as an SVG: one group of bars for each piece of work, on a linear scale of its own. */
final class Chart {
    private static final int WIDTH = 760;
    private static final int BAR_START = 170;
    private static final int LONGEST_BAR = 490;
    private static final int ROW = 20;

    private static final Map<String, String> NAMES = Map.of(
            "sdk", "This SDK",
            "sdk-tls", "This SDK, with TLS",
            "limits", "This SDK, risk limits on",
            "floor", "Token scan (floor)",
            "databind", "Jackson databind",
            "xchange", "XChange",
            "official", "Official connector",
            "okhttp", "Bare OkHttp");

    private final StringBuilder shapes = new StringBuilder();
    private int top;

    private Chart() {}

    static String of(Map<Work, Rounds> results) {
        Chart chart = new Chart();
        results.forEach((work, rounds) -> {
            if (work != Work.MANY_BOOKS) {
                chart.group(work, rounds);
            }
        });
        return String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img" \
                font-family="sans-serif" font-size="13" fill="#1f2328">
                <title>Benchmark results. Shorter bars are better.</title>
                <rect width="100%%" height="100%%" fill="#ffffff"/>
                %3$s</svg>
                """, WIDTH, chart.top + ROW, chart.shapes);
    }

    private void group(Work work, Rounds rounds) {
        Measure measure = Figure.of(work).get(0).measure();
        String title = work.title + (measure == Measure.CPU ? ": CPU time for each" : ": median time");
        top += ROW + ROW / 2;
        shapes.append(
                String.format(Locale.ROOT, "<text x=\"12\" y=\"%d\" font-weight=\"bold\">%s</text>\n", top, title));
        ToLongFunction<String> value = side -> rounds.percentile(side, measure, Figure.MEDIAN);
        List<String> sides = Figure.sidesOf(work);
        double largest = sides.stream().mapToLong(value).max().orElseThrow();
        sides.stream().sorted(Comparator.comparingLong(value)).forEach(side -> {
            long measured = value.applyAsLong(side);
            long length = Math.max(1, Math.round(LONGEST_BAR * measured / largest));
            top += ROW;
            shapes.append(String.format(
                    Locale.ROOT,
                    """
                    <text x="%d" y="%d" text-anchor="end">%s</text>\
                    <rect x="%d" y="%d" width="%d" height="14" fill="%s"/>\
                    <text x="%d" y="%d">%s</text>
                    """,
                    BAR_START - 8,
                    top,
                    NAMES.get(side),
                    BAR_START,
                    top - 12,
                    length,
                    side.equals("sdk") ? "#0969da" : "#afb8c1",
                    BAR_START + length + 6,
                    top,
                    Row.amount(measured, measure)));
        });
    }
}
