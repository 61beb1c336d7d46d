package io.github.binancefutures.mock.internal.operations;

import io.github.binancefutures.mock.internal.engine.Approach;
import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.CandleKind;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import io.github.binancefutures.mock.internal.engine.OrderBook;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.engine.Tape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Reads the public state of a {@link Venue} as of its last action or tick. A {@link VenueListener} may use it. A
 * symbol that is not listed is an {@link IllegalArgumentException}, except in {@link #contract}.
 */
public final class MarketView {
    /** The best levels of a book, which hold every diff up to and including {@code lastUpdateId}. */
    public record Depth(long lastUpdateId, long time, List<Level> bids, List<Level> asks) {}

    private final Venue venue;

    MarketView(Venue venue) {
        this.venue = venue;
    }

    /** Finds a symbol of either market, in any letter case. */
    public Optional<Contract> contract(String symbol) {
        return venue.read(state -> state.exchange().instrument(symbol).map(Instrument::contract));
    }

    /** Returns the symbols of both markets that have a price. */
    public List<Contract> pricedContracts() {
        return venue.read(state -> state.exchange().instruments().stream()
                .filter(MarketDataOperations::hasPrice)
                .map(Instrument::contract)
                .toList());
    }

    /** Returns up to a number of levels of each side. */
    public Depth depth(String symbol, int levels) {
        return venue.read(state -> depthOf(state.instrument(symbol).book(), levels));
    }

    /** Returns the mark price and what is published with it. */
    public MarketEvent.MarkPrice markPrice(String symbol) {
        return venue.read(state -> state.instrument(symbol).prices().quote());
    }

    /** Returns the kline that holds a time, just as the REST operation gives it; nothing before the first price. */
    public Optional<Candle> kline(String symbol, CandleKind kind, Interval interval, long time) {
        return venue.read(state -> {
            return state.instrument(symbol)
                    .candles(kind)
                    .at(interval, interval.floor(time), state.exchange().latest());
        });
    }

    /** Tells whether a symbol has klines of an interval. One that plays klines has none finer than those. */
    public boolean hasKlines(String symbol, CandleKind kind, Interval interval) {
        return venue.read(state -> state.instrument(symbol).candles(kind).draws(interval));
    }

    /** Returns the price of the last trade, or zero if the symbol has no price. */
    public BigDecimal lastPrice(String symbol) {
        return venue.read(state -> state.instrument(symbol).prices().last());
    }

    /** Returns the next time at which a perpetual with a price pays funding, or {@link Long#MAX_VALUE} if there is none. */
    public long nextFundingTime() {
        return venue.read(state -> state.exchange().instruments().stream()
                .filter(instrument -> instrument.contract().isPerpetual() && MarketDataOperations.hasPrice(instrument))
                .mapToLong(instrument ->
                        instrument.funding().nextAfter(state.exchange().now()))
                .min()
                .orElse(Long.MAX_VALUE));
    }

    /** Returns the balance of an account's wallet. */
    public BigDecimal balance(String account, Market market, String asset) {
        return venue.read(
                state -> state.account(account).in(market).wallet(asset).balance());
    }

    /** Returns that balance with the unrealised profit of its positions. */
    public BigDecimal equity(String account, Market market, String asset) {
        return venue.read(
                state -> state.account(account).in(market).wallet(asset).equity());
    }

    /** Returns the nearest that an account has come to liquidation, inside candles too. */
    public Optional<Approach> closestApproach(String account) {
        return venue.read(state -> state.exchange().liquidations().closestApproach(state.account(account)));
    }

    /** Returns the trades from one time to another, both included, oldest first. */
    public List<Tape.Trade> trades(String symbol, long from, long to) {
        return venue.read(
                state -> List.copyOf(state.instrument(symbol).tape().trades().between(from, to)));
    }

    /** Returns the id of the first trade at or after a time, if one has happened. A kline's trades count on from it. */
    public OptionalLong firstTradeId(String symbol, long from) {
        return venue.read(state -> state.instrument(symbol).tape().firstIdFrom(from));
    }

    static Depth depthOf(OrderBook book, int levels) {
        return new Depth(
                book.updateId(), book.updateTime(), book.levels(Side.BUY, levels), book.levels(Side.SELL, levels));
    }
}
