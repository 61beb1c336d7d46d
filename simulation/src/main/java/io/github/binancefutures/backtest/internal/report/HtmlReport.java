package io.github.binancefutures.backtest.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.backtest.internal.run.Score;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result as one page that loads nothing. */
public final class HtmlReport {
    private static final String CHARTS = "META-INF/resources/webjars/uplot/1.6.30/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final int MOST_TRADES = 1_000;

    private final Score score;
    private final Figures figures;

    private HtmlReport(Score score) {
        this.score = score;
        figures = new Figures(score.asset());
    }

    public static String of(Score score) {
        Map<String, String> slots = new HtmlReport(score).slots();
        return SLOT.matcher(own("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
    }

    private Map<String, String> slots() {
        List<String> notices = Assumptions.notices(score);
        return Map.ofEntries(
                Map.entry("bot", escape(score.bot())),
                Map.entry("subject", escape(Summary.subject(score) + parameters())),
                Map.entry("summary", summary()),
                Map.entry("months", months()),
                Map.entry("trades", trades()),
                Map.entry("refusals", refusals()),
                Map.entry("verdict", escape(score.verdict().toString())),
                Map.entry("assumptions", list(Assumptions.of(score))),
                Map.entry(
                        "notices",
                        paragraph("Holes in the data: "
                                        + Figures.count(score.plan().prices().holes()) + ".")
                                + list(notices)),
                Map.entry("data", ChartData.of(score)),
                Map.entry("style", library("dist/uPlot.min.css") + own("page.css")),
                Map.entry("licence", library("LICENSE")),
                Map.entry("library", library("dist/uPlot.iife.min.js")),
                Map.entry("script", own("charts.js")));
    }

    private String parameters() {
        return score.parameters().entrySet().stream()
                .map(parameter -> ", " + parameter)
                .collect(Collectors.joining());
    }

    private String summary() {
        return Summary.lines(score).stream()
                .map(line -> "<div><dt>" + escape(line.label()) + "</dt><dd><b>" + escape(line.value()) + "</b>"
                        + escape(line.detail()) + "</dd></div>")
                .collect(Collectors.joining("\n"));
    }

    private String months() {
        return table(
                List.of("Month", "Return", "Profit", "End equity", "Fees", "Funding", "Fills"),
                score.months().stream()
                        .map(month -> List.of(
                                month.month().toString(),
                                Figures.signedPercent(Figures.change(month.startEquity(), month.endEquity())),
                                figures.signedMoney(month.endEquity().subtract(month.startEquity())),
                                figures.money(month.endEquity()),
                                figures.money(month.fees()),
                                figures.signedMoney(month.funding()),
                                Figures.count(month.fills()))));
    }

    private String trades() {
        List<RoundTrip> trips = RoundTrip.of(score.fills());
        if (trips.isEmpty()) {
            return paragraph("None.");
        }
        String shown = trips.size() > MOST_TRADES
                ? " These are the first " + Figures.count(MOST_TRADES) + " of " + Figures.count(trips.size())
                        + "; the CSV has every fill."
                : "";
        return paragraph(
                        "A trade lasts until its position is flat or turns round. Profit is after commission, and before funding."
                                + shown)
                + table(
                        List.of("Opened", "Closed", "Symbol", "Side", "Quantity", "Entry", "Exit", "Fees", "Profit"),
                        trips.stream().limit(MOST_TRADES).map(this::row));
    }

    private List<String> row(RoundTrip trip) {
        return List.of(
                Figures.time(trip.opened),
                trip.isOpen ? "still open" : Figures.time(trip.closed) + (trip.wasLiquidated ? ", liquidated" : ""),
                trip.contract.symbol(),
                trip.isLong ? "long" : "short",
                Figures.plain(trip.quantity),
                Figures.price(trip.entryPrice()),
                trip.exitPrice().signum() == 0 ? "" : Figures.price(trip.exitPrice()),
                figures.money(trip.fees),
                figures.signedMoney(trip.profit()));
    }

    private String refusals() {
        return score.refusals().isEmpty()
                ? paragraph("None.")
                : list(score.refusals().stream()
                        .map(reason -> Figures.count(reason.count()) + " from " + Figures.time(reason.firstTime())
                                + " on, " + (reason.code() == 0 ? "by the client" : "with code " + reason.code()) + ": "
                                + reason.message())
                        .toList());
    }

    private static String table(List<String> headings, Stream<List<String>> rows) {
        return "<div class=\"table\" tabindex=\"0\"><table><thead><tr>"
                + headings.stream().map(heading -> "<th>" + heading + "</th>").collect(Collectors.joining())
                + "</tr></thead><tbody>\n"
                + rows.map(row -> row.stream().map(HtmlReport::cell).collect(Collectors.joining("", "<tr>", "</tr>\n")))
                        .collect(Collectors.joining())
                + "</tbody></table></div>";
    }

    private static String cell(String text) {
        String tone = text.startsWith("+") ? " class=\"up\"" : text.startsWith("-") ? " class=\"down\"" : "";
        return "<td" + tone + ">" + escape(text) + "</td>";
    }

    private static String list(List<String> items) {
        return items.stream()
                .map(item -> "<li>" + escape(item) + "</li>\n")
                .collect(Collectors.joining("", "<ul>\n", "</ul>"));
    }

    private static String paragraph(String text) {
        return "<p>" + escape(text) + "</p>\n";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private static String own(String name) {
        return read(HtmlReport.class.getResourceAsStream(name), name);
    }

    private static String library(String name) {
        return read(HtmlReport.class.getClassLoader().getResourceAsStream(CHARTS + name), CHARTS + name);
    }

    private static String read(@Nullable InputStream resource, String name) {
        if (resource == null) {
            throw new IllegalStateException(
                    "The class path lacks " + name + ". Keep the dependencies of binance-futures-simulation on it.");
        }
        try (resource) {
            return new String(resource.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
