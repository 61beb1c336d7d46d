package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.List;

/** Something public that happened to one symbol. Decimals have the scale in which the exchange writes them. */
public sealed interface MarketEvent {
    /** The kinds of event that are made only for a listener who wants them. */
    enum Topic {
        /** {@link DepthDiff} and {@link BestPrices}. */
        BOOK,
        /** {@link Traded}. */
        TRADES,
        /** {@link MarkPrice}. */
        MARK_PRICE,
        /** {@link KlinesMoved}. */
        KLINES
    }

    /** Returns the symbol, in the exchange's letter case. */
    String symbol();

    /** Returns when it happened, in epoch milliseconds. */
    long time();

    /**
     * The levels that one action changed. Ids are shared by all symbols, so {@code firstUpdateId} need not follow
     * {@code previousUpdateId}. To join diffs, keep the first one's first and previous id and the last one's last id.
     */
    record DepthDiff(
            String symbol,
            long time,
            long firstUpdateId,
            long lastUpdateId,
            long previousUpdateId,
            List<Level> bids,
            List<Level> asks)
            implements MarketEvent {}

    /** The top of the book changed. An empty side is a level of zeros. */
    record BestPrices(String symbol, long time, long updateId, Level bid, Level ask) implements MarketEvent {}

    /** The trades of one taker at one price: an aggregate trade. It has changed every trade kline and the ticker. */
    record Traded(
            String symbol,
            long time,
            long aggregateId,
            BigDecimal price,
            BigDecimal quantity,
            long firstTradeId,
            long lastTradeId,
            boolean buyerIsMaker)
            implements MarketEvent {}

    /** The mark price, index price or funding rate changed. */
    record MarkPrice(
            String symbol,
            long time,
            BigDecimal markPrice,
            BigDecimal indexPrice,
            BigDecimal fundingRate,
            long nextFundingTime)
            implements MarketEvent {}

    /** The klines that hold this time have changed, of one kind or more, and the ticker may have. */
    record KlinesMoved(String symbol, long time) implements MarketEvent {}

    /** A liquidation order with this limit has filled in whole. */
    record Liquidated(
            String symbol, long time, Side side, BigDecimal quantity, BigDecimal price, BigDecimal averagePrice)
            implements MarketEvent {}
}
