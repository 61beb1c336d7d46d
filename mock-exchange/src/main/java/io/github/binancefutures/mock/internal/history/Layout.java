package io.github.binancefutures.mock.internal.history;

import static io.github.binancefutures.mock.internal.history.Column.BUYER_IS_MAKER;
import static io.github.binancefutures.mock.internal.history.Column.CLOSE;
import static io.github.binancefutures.mock.internal.history.Column.CLOSE_TIME;
import static io.github.binancefutures.mock.internal.history.Column.FIRST_TRADE_ID;
import static io.github.binancefutures.mock.internal.history.Column.HIGH;
import static io.github.binancefutures.mock.internal.history.Column.ID;
import static io.github.binancefutures.mock.internal.history.Column.LAST_TRADE_ID;
import static io.github.binancefutures.mock.internal.history.Column.LOW;
import static io.github.binancefutures.mock.internal.history.Column.OPEN;
import static io.github.binancefutures.mock.internal.history.Column.PRICE;
import static io.github.binancefutures.mock.internal.history.Column.QUANTITY;
import static io.github.binancefutures.mock.internal.history.Column.RATE;
import static io.github.binancefutures.mock.internal.history.Column.TIME;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which cell of a row holds what: from a header's names or, without one, from the shape of the first row. */
@SuppressWarnings("EnumOrdinal") // An array, since every cell of every row is looked up.
final class Layout {
    private static final List<Column> CANDLE = List.of(TIME, OPEN, HIGH, LOW, CLOSE);
    private static final List<Column> TRADE = List.of(TIME, ID, PRICE, QUANTITY, BUYER_IS_MAKER);
    private static final List<Column> FUNDING = List.of(TIME, RATE);

    /**
     * The tables that can come without a header, by a pattern for their cells: t is a time, b true or false, w a word,
     * e empty and n anything else. They are the exchange's dumps, exports, and freqtrade's candles.
     */
    private static final List<Map.Entry<String, String>> HEADERLESS = List.of(
            Map.entry(
                    "tnnnn.t.{4,5}",
                    "time,open,high,low,close,volume,closeTime,turnover,count,takerBuyVolume,takerBuyTurnover"),
            Map.entry(".nn(ne|en)tb.?", "id,price,quantity,-,-,time,buyerMaker"),
            Map.entry(".nn..tbb?", "id,price,quantity,firstTradeId,lastTradeId,time,buyerMaker"),
            Map.entry(".nn.tbb?", "id,price,quantity,-,time,buyerMaker"),
            Map.entry("tnn", "time,fundingIntervalHours,rate"),
            Map.entry(".nn...tb", "id,price,quantity,-,firstTradeId,lastTradeId,time,buyerMaker"),
            Map.entry("tnnnnt.?", "time,open,high,low,close,closeTime,sampleCount"),
            Map.entry("wnt.?.?", "symbol,rate,time,markPrice"),
            Map.entry("tnnnnn?", "time,open,high,low,close,volume"));

    private final int[] positions = new int[Column.values().length];
    private final int width;

    private Layout(List<String> header, int width) {
        List<String> names = header.stream().map(Layout::plain).toList();
        for (Column column : Column.values()) {
            positions[column.ordinal()] = column.names().stream()
                    .mapToInt(names::indexOf)
                    .filter(position -> position >= 0)
                    .findFirst()
                    .orElse(-1);
        }
        this.width = width;
    }

    /** Returns the layout that a header names, or nothing if the row is no header of a known table. */
    static Optional<Layout> ofHeader(String[] cells) {
        Layout layout = new Layout(Arrays.asList(cells), cells.length);
        return Optional.of(layout).filter(it -> it.hasAll(CANDLE) || it.hasAll(TRADE) || it.hasAll(FUNDING));
    }

    /** Returns the layout of the known table that has such rows. */
    static Optional<Layout> ofRow(String[] cells) {
        int width = cells.length;
        // An export's last cells may be empty, and so is the one after a trailing separator.
        for (int used = width; used > 0 && (used == width || cells[used].isEmpty()); used--) {
            StringBuilder shape = new StringBuilder();
            IntStream.range(0, used).forEach(i -> shape.append(shapeOf(cells[i])));
            for (Map.Entry<String, String> table : HEADERLESS) {
                if (shape.toString().matches(table.getKey())) {
                    List<String> names = List.of(table.getValue().split(",", -1));
                    return Optional.of(new Layout(names.subList(0, Math.min(used, names.size())), width));
                }
            }
        }
        return Optional.empty();
    }

    /** Says what keeps a row from being a header, if it comes close to one. */
    static Optional<String> lackOf(String[] cells) {
        Layout layout = new Layout(Arrays.asList(cells), cells.length);
        for (List<Column> table : List.of(CANDLE, TRADE)) {
            List<Column> missing = table.stream().filter(it -> !layout.has(it)).toList();
            if (missing.size() <= 2) {
                return Optional.of("The header has no column for " + missing + ". Add or rename it.");
            }
        }
        return Optional.empty();
    }

    Series.Kind kind() {
        if (hasAll(CANDLE)) {
            return has(Column.SAMPLE_COUNT) ? Series.Kind.MARK_CANDLES : Series.Kind.CANDLES;
        }
        if (hasAll(TRADE)) {
            return has(FIRST_TRADE_ID) && has(LAST_TRADE_ID) ? Series.Kind.AGGREGATE_TRADES : Series.Kind.TRADES;
        }
        return Series.Kind.FUNDING_RATES;
    }

    /** Tells whether these are candles with all that the exchange sends. */
    boolean isExchangeCandle() {
        return has(Column.VOLUME) && has(CLOSE_TIME);
    }

    boolean has(Column column) {
        return position(column) >= 0;
    }

    int position(Column column) {
        return positions[column.ordinal()];
    }

    /** Returns how many cells a row has. */
    int width() {
        return width;
    }

    private boolean hasAll(List<Column> columns) {
        return columns.stream().allMatch(this::has);
    }

    /** Wire keys of one letter differ by case. Any other name counts without case, separators or a unit in brackets. */
    private static String plain(String name) {
        return name.length() == 1
                ? name
                : name.toLowerCase(Locale.ROOT).replaceAll("\\(.*\\)|\\[.*]|[^\\p{L}\\p{N}]", "");
    }

    private static char shapeOf(String cell) {
        if (cell.isEmpty()) {
            return 'e';
        }
        if (cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false")) {
            return 'b';
        }
        if (Times.looksLikeOne(cell)) {
            return 't';
        }
        return cell.matches("(?!.*\\d[eE][-+]?\\d+$).*\\p{L}.*") ? 'w' : 'n';
    }
}
