package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a table's rows as candles, trades or funding rates, and refuses those that cannot have happened. */
final class TableRows implements RowReader {
    private static final long LONGEST_FUNDING_HOURS = 24;

    private final Table table;
    private final Series.Kind kind;
    private final @Nullable Interval interval;
    private final @Nullable String symbol;

    /** Takes the symbol of each row from the table itself if {@code symbol} is null. */
    TableRows(Table table, Series.Kind kind, @Nullable Interval interval, @Nullable String symbol) {
        this.table = table;
        this.kind = kind;
        this.interval = interval;
        this.symbol = symbol;
    }

    @Override
    public @Nullable HistoryRow next() throws IOException {
        if (!table.next()) {
            return null;
        }
        String name = symbol == null ? symbolIn(table) : symbol;
        long time = table.time(Column.TIME);
        return switch (kind) {
            case CANDLES, MARK_CANDLES -> candle(name, time);
            case AGGREGATE_TRADES, TRADES -> trade(name, time);
            default -> fundingRate(name, time);
        };
    }

    @Override
    public long line() {
        return table.line();
    }

    @Override
    public void close() throws IOException {
        table.close();
    }

    static String symbolIn(Table table) {
        String name = table.text(Column.SYMBOL).replace("/", "").toUpperCase(Locale.ROOT);
        if (!Symbols.isName(name)) {
            throw table.bad(Column.SYMBOL, "is not a symbol.");
        }
        return name;
    }

    private HistoryRow candle(String name, long time) {
        Interval length = Objects.requireNonNull(interval);
        // The documents do not say from which day candles of three days are counted.
        if ((length == Interval.THREE_DAYS ? Interval.ONE_DAY : length).floor(time) != time) {
            throw new IllegalArgumentException(Instant.ofEpochMilli(time) + " is not the start of a "
                    + length.wireName() + " candle in UTC. Give open times, with their offset if they are local.");
        }
        BigDecimal open = price(Column.OPEN);
        BigDecimal high = price(Column.HIGH);
        BigDecimal low = price(Column.LOW);
        BigDecimal close = price(Column.CLOSE);
        if (high.compareTo(open.max(close)) < 0 || low.compareTo(open.min(close)) > 0) {
            throw new IllegalArgumentException("The open " + open + " and the close " + close
                    + " are not both between the low " + low + " and the high " + high + ". Mend or remove the row.");
        }
        return new HistoryRow.Candle(
                name,
                time,
                kind,
                length,
                open,
                high,
                low,
                close,
                optionalAmount(Column.VOLUME),
                optionalAmount(Column.TURNOVER),
                isAbsent(Column.TRADE_COUNT) ? -1 : count(Column.TRADE_COUNT),
                optionalAmount(Column.TAKER_BUY_VOLUME),
                optionalAmount(Column.TAKER_BUY_TURNOVER));
    }

    private HistoryRow trade(String name, long time) {
        long id = count(Column.ID);
        boolean isAggregate = kind == Series.Kind.AGGREGATE_TRADES;
        return new HistoryRow.Trade(
                name,
                time,
                kind,
                id,
                price(Column.PRICE),
                amount(Column.QUANTITY),
                isAggregate ? table.whole(Column.FIRST_TRADE_ID) : id,
                isAggregate ? table.whole(Column.LAST_TRADE_ID) : id,
                table.flag(Column.BUYER_IS_MAKER));
    }

    /** freqtrade keeps a funding rate as the open of a candle. */
    private HistoryRow fundingRate(String name, long time) {
        Column column = table.layout().has(Column.RATE) ? Column.RATE : Column.OPEN;
        BigDecimal rate = table.decimal(column);
        if (rate.abs().compareTo(BigDecimal.ONE) >= 0) {
            throw table.bad(column, "is no funding rate: 0.01% is written 0.0001.");
        }
        long hours = isAbsent(Column.INTERVAL_HOURS) ? 0 : count(Column.INTERVAL_HOURS);
        if (hours > LONGEST_FUNDING_HOURS) {
            throw table.bad(Column.INTERVAL_HOURS, "is more than a day.");
        }
        BigDecimal markPrice = optionalAmount(Column.MARK_PRICE);
        return new HistoryRow.FundingRate(
                name, time, rate, (int) hours, markPrice == null || markPrice.signum() == 0 ? null : markPrice);
    }

    private BigDecimal price(Column column) {
        BigDecimal price = table.decimal(column);
        if (price.signum() <= 0) {
            throw table.bad(column, "is not above zero.");
        }
        return price;
    }

    private BigDecimal amount(Column column) {
        BigDecimal amount = table.decimal(column);
        if (amount.signum() < 0) {
            throw table.bad(column, "is negative.");
        }
        return amount;
    }

    private long count(Column column) {
        long count = table.whole(column);
        if (count < 0) {
            throw table.bad(column, "is negative.");
        }
        return count;
    }

    private @Nullable BigDecimal optionalAmount(Column column) {
        return isAbsent(column) ? null : amount(column);
    }

    /** TradingView writes NaN where it has no value. */
    private boolean isAbsent(Column column) {
        String text = table.text(column);
        return text.isEmpty() || text.equals("NaN");
    }
}
