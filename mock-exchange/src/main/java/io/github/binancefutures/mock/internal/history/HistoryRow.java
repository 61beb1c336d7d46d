package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Level;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that happened to one symbol. Decimals keep the file's digits, and null means that the file does not say. */
public sealed interface HistoryRow {
    /** The symbol, in upper case. */
    String symbol();

    /** When it happened, in epoch milliseconds. For a candle, its open time. */
    long time();

    Series.Kind kind();

    /**
     * A closed candle. Volumes count the base asset (USD-M) or contracts (COIN-M), and turnovers the quote asset or
     * the coin.
     *
     * @param kind {@code CANDLES} or {@code MARK_CANDLES}
     * @param trades how many there were, or -1
     */
    record Candle(
            String symbol,
            long time,
            Series.Kind kind,
            Interval interval,
            BigDecimal open,
            BigDecimal high,
            BigDecimal low,
            BigDecimal close,
            @Nullable BigDecimal volume,
            @Nullable BigDecimal turnover,
            long trades,
            @Nullable BigDecimal takerBuyVolume,
            @Nullable BigDecimal takerBuyTurnover)
            implements HistoryRow {}

    /**
     * A trade, or those of one taker at one price.
     *
     * @param kind {@code AGGREGATE_TRADES} or {@code TRADES}
     * @param firstTradeId with {@code lastTradeId}, the trades that it stands for; both are {@code id} for a single one
     */
    record Trade(
            String symbol,
            long time,
            Series.Kind kind,
            long id,
            BigDecimal price,
            BigDecimal quantity,
            long firstTradeId,
            long lastTradeId,
            boolean buyerIsMaker)
            implements HistoryRow {}

    /**
     * A funding rate that was charged. Its time may be a few milliseconds past the hour.
     *
     * @param intervalHours the hours between fundings, or 0
     */
    record FundingRate(
            String symbol,
            long time,
            BigDecimal rate,
            int intervalHours,
            @Nullable BigDecimal markPrice) implements HistoryRow {
        @Override
        public Series.Kind kind() {
            return Series.Kind.FUNDING_RATES;
        }
    }

    /**
     * A mark price event of a recording.
     *
     * @param nextFundingRate the rate that the next funding would have
     */
    record MarkPrice(
            String symbol,
            long time,
            BigDecimal price,
            @Nullable BigDecimal indexPrice,
            @Nullable BigDecimal nextFundingRate)
            implements HistoryRow {
        @Override
        public Series.Kind kind() {
            return Series.Kind.MARK_PRICES;
        }
    }

    /**
     * A change to a recorded book. Snapshots and diffs are already put in sequence: apply each row as it comes.
     *
     * @param isWhole whether it replaces the book; otherwise it sets these levels, and quantity zero removes one
     */
    record Book(String symbol, long time, boolean isWhole, List<Level> bids, List<Level> asks) implements HistoryRow {
        @Override
        public Series.Kind kind() {
            return Series.Kind.BOOK;
        }
    }
}
