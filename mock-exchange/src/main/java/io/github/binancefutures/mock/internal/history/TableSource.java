package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.io.IOException;
import java.io.Reader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A CSV or JSON table, with what its name and its first rows say about its format. */
final class TableSource implements Source {
    /** Enough rows to show the interval and the finest price. */
    private static final int SAMPLED_ROWS = 1000;

    /** Enough rows to show the decimal mark. */
    private static final int NOTATION_ROWS = 50;

    private final HistoryFile file;
    private final FileName name;
    private final char delimiter;
    private Numbers numbers = Numbers.DECIMAL_POINT;
    private Series.Kind kind = Series.Kind.CANDLES;
    private @Nullable Interval interval;
    private boolean hasSymbolColumn;
    private @Nullable String symbol;
    private List<Series> series = List.of();

    /** Samples a file. Its series have an empty symbol if it names none. */
    TableSource(HistoryFile file, char delimiter) {
        this.file = file;
        this.delimiter = delimiter;
        name = new FileName(file);
        Optional<String> unplayable = name.unplayableKind();
        if (unplayable.isPresent()) {
            throw file.refusal("By its name (" + unplayable.get() + "), it holds neither candles, mark price candles,"
                    + " trades nor funding rates. Leave it out, or rename it.");
        }
        sample(this::readLayout);
        if (kind == Series.Kind.CANDLES || kind == Series.Kind.MARK_CANDLES) {
            sample(this::readCandles);
        }
        symbol = hasSymbolColumn ? null : name.symbol().orElse("");
        sample(this::readSeries);
    }

    /** Gives all its rows to one symbol. */
    void rename(String newSymbol) {
        symbol = newSymbol;
        sample(this::readSeries);
    }

    @Override
    public HistoryFile file() {
        return file;
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public RowReader open(Reader text, Consumer<Flaw> flaws) throws IOException {
        return new TableRows(new Table(text, delimiter, numbers), kind, interval, symbol);
    }

    @Override
    public boolean hasEveryTrade() {
        return true;
    }

    private void readLayout(Table table) throws IOException {
        if (!table.next()) {
            throw file.refusal("It has no rows. Download or export it again, or leave it out.");
        }
        Layout layout = table.layout();
        kind = layout.kind() == Series.Kind.CANDLES && name.saysFundingRate()
                ? Series.Kind.FUNDING_RATES
                : layout.kind();
        hasSymbolColumn = layout.has(Column.SYMBOL);
        if (delimiter != Table.JSON) {
            List<String> cells = new ArrayList<>();
            int rows = 0;
            do {
                Arrays.stream(Column.values()).filter(layout::has).forEach(column -> cells.add(table.text(column)));
            } while (++rows < NOTATION_ROWS && table.next());
            numbers = Numbers.in(cells, delimiter);
        }
    }

    private void readCandles(Table table) throws IOException {
        long longestSpan = 0;
        long shortestStep = Long.MAX_VALUE;
        long previous = 0;
        boolean moves = false;
        boolean trades = false;
        for (int row = 0; row < SAMPLED_ROWS && table.next(); row++) {
            long time = table.time(Column.TIME);
            if (row > 0 && time != previous) {
                shortestStep = Math.min(shortestStep, Math.abs(time - previous));
            }
            previous = time;
            if (!table.text(Column.CLOSE_TIME).isEmpty()) {
                longestSpan = Math.max(longestSpan, table.time(Column.CLOSE_TIME) - time);
            }
            moves |= !table.text(Column.HIGH).equals(table.text(Column.LOW));
            trades = trades
                    || !table.layout().isExchangeCandle()
                    || !table.text(Column.VOLUME).matches("0[.,]?0*");
        }
        // A dump of mark prices is named like one of candles, but its price moves without a trade.
        if (name.saysMarkPrice() || (moves && !trades)) {
            kind = Series.Kind.MARK_CANDLES;
        }
        interval = intervalFrom(longestSpan, shortestStep);
    }

    /** A close time is the last millisecond or second of its candle, or the next candle's open time. */
    private Interval intervalFrom(long span, long step) {
        Optional<Interval> named = name.interval();
        if (span == 0 && named.isPresent()) {
            return named.get();
        }
        if (span == 0 && step == Long.MAX_VALUE) {
            throw file.refusal("One candle does not show its interval. Put that in the name, as in BTCUSDT-1h.csv.");
        }
        long length = span > 0 ? (span + 1000) / 1000 * 1000 : step;
        return Intervals.lasting(length)
                .or(() -> Intervals.lasting(span))
                .orElseThrow(() -> file.refusal(
                        "Its candles last " + Duration.ofMillis(length).toSeconds()
                                + " s, which is no interval of the futures exchange. Use one from 1m to 1M."));
    }

    /** Only a whole pass finds every symbol of a table that has a column for them. */
    private void readSeries(Table table) throws IOException {
        SeriesTally tally = new SeriesTally();
        RowReader rows = new TableRows(table, kind, interval, symbol);
        for (long count = 0; symbol == null || count < SAMPLED_ROWS; count++) {
            HistoryRow row = rows.next();
            if (row == null) {
                break;
            }
            tally.add(row);
        }
        series = tally.series();
    }

    private void sample(Sampling sampling) {
        try (Table table = new Table(file.open(), delimiter, numbers)) {
            try {
                sampling.read(table);
            } catch (IOException | IllegalArgumentException e) {
                throw file.failure(table.line(), e);
            }
        } catch (IOException e) {
            throw file.unreadable(0, e);
        }
    }

    private interface Sampling {
        void read(Table table) throws IOException;
    }
}
