package io.github.binancefutures.mock;

import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.operations.VenueControl;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;

/**
 * The levers that move one symbol. They act as the rest of the market would: orders fill and trigger, and the streams
 * tell of it. Quantities are in the base asset (USD-M) or in contracts (COIN-M).
 */
public final class MockSymbol {
    private final VenueControl control;
    private final String symbol;

    /** The prices that a series of klines is drawn from. */
    public enum Series {
        /** Trades. */
        TRADE,
        /** The mark price. */
        MARK_PRICE,
        /** The index price. */
        INDEX_PRICE,
        /** The premium of the contract over its index. */
        PREMIUM_INDEX
    }

    MockSymbol(VenueControl control, String symbol) {
        this.control = control;
        this.symbol = symbol;
    }

    /** Replaces what the rest of the market offers, as quantity by price. Accounts' own orders stay, unless they fill. */
    public void setBook(Map<BigDecimal, BigDecimal> bids, Map<BigDecimal, BigDecimal> asks) {
        control.setBook(symbol, levels(bids, Comparator.reverseOrder()), levels(asks, Comparator.naturalOrder()));
    }

    /** Changes what the rest of the market offers at these prices only. A quantity of zero removes a level. */
    public void updateBook(Map<BigDecimal, BigDecimal> bids, Map<BigDecimal, BigDecimal> asks) {
        control.updateBook(symbol, levels(bids, Comparator.reverseOrder()), levels(asks, Comparator.naturalOrder()));
    }

    /** Sets the mark price, which values positions and triggers the conditional orders that watch it. */
    public void setMarkPrice(BigDecimal price) {
        control.setMarkPrice(symbol, price);
    }

    /** Sets the index price. */
    public void setIndexPrice(BigDecimal price) {
        control.setIndexPrice(symbol, price);
    }

    /** Sets the share of a position's value that longs pay shorts at each funding time, such as 0.0001. */
    public void setFundingRate(BigDecimal rate) {
        control.setFundingRate(symbol, rate);
    }

    /** Sets the hours between fundings, such as 1 or 4, counted from midnight UTC. They start at 8. */
    public void setFundingIntervalHours(int hours) {
        control.setFundingInterval(symbol, hours);
    }

    /** Charges funding now, at the present rate, beside the regular fundings. The clock stays where it is. */
    public void fundNow() {
        control.fundNow(symbol);
    }

    /** In a random market, sets the standard deviation of a year's change of the price. It starts at 0.6, or 60%. */
    public void setVolatility(BigDecimal perYear) {
        control.setVolatility(symbol, perYear);
    }

    /** In a random market, sets the share by which the price rises in a day, apart from chance; -0.05 is a fall of 5%. */
    public void setTrend(BigDecimal perDay) {
        control.setTrend(symbol, perDay);
    }

    /** In a random market, has the price change by a share for good, over a time from now; -0.1 is a fall of 10%. */
    public void shock(BigDecimal change, Duration over) {
        control.shock(symbol, change, over);
    }

    /** In a random market, has the price fall by a share, such as 0.2, from now, and then come back. */
    public void flashCrash(BigDecimal depth, Duration fall, Duration recovery) {
        control.flashCrash(symbol, depth, fall, recovery);
    }

    /** Has someone else buy at up to this price. Resting sell orders in the way fill. */
    public void buy(BigDecimal price, BigDecimal quantity) {
        control.trade(symbol, price, quantity, false);
    }

    /** Has someone else sell at down to this price. Resting buy orders in the way fill. */
    public void sell(BigDecimal price, BigDecimal quantity) {
        control.trade(symbol, price, quantity, true);
    }

    /** Loads past klines of trades, for an interval such as {@code 1m}. They are read once, one at a time. */
    public void loadKlines(String interval, Iterable<MockKline> klines) {
        loadKlines(Series.TRADE, interval, klines);
    }

    /** Loads past klines of any series, as {@link #loadKlines(String, Iterable)} does. */
    public void loadKlines(Series series, String interval, Iterable<MockKline> klines) {
        Iterable<Candle> candles = () -> StreamSupport.stream(klines.spliterator(), false)
                .map(MockKline::candle)
                .iterator();
        control.loadKlines(symbol, CandleKind.valueOf(series.name()), interval, candles);
    }

    private static List<Level> levels(Map<BigDecimal, BigDecimal> quantities, Comparator<BigDecimal> bestFirst) {
        return quantities.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(bestFirst))
                .map(level -> new Level(level.getKey(), level.getValue()))
                .toList();
    }

    @Override
    public String toString() {
        return symbol;
    }
}
