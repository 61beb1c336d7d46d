package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The public trades of one symbol. In a market that plays, they are the player's alone, and only the latest are kept. */
public final class Tape {
    private static final int TRADES_KEPT_IN_PLAY = 120_000;
    private static final int LEAST_KEPT_PER_SYMBOL = 5_000;
    private static final int CANDLES_KEPT = 1_000;

    /** One match. */
    public record Trade(long id, long time, BigDecimal price, BigDecimal quantity, boolean buyerIsMaker)
            implements Timed {}

    /** The matches of one taker at one price. */
    public record Aggregate(
            long id,
            long time,
            BigDecimal price,
            BigDecimal quantity,
            long firstTradeId,
            long lastTradeId,
            boolean buyerIsMaker)
            implements Timed {}

    private final Instrument instrument;
    private final Exchange exchange;
    private final TimeLog<Trade> trades = new TimeLog<>();
    private final TimeLog<Aggregate> aggregates = new TimeLog<>();
    private long lastTradeId;
    private long lastAggregateId;
    private BigDecimal lastQuantity = ZERO;
    private @Nullable Aggregate growing;
    /** Played candles whose trades nobody has asked for yet. */
    private final Deque<CandleTrades> unwritten = new ArrayDeque<>();
    /** The id of the accounts' last fill in a market that plays. */
    private long lastPrivateId;

    private int kept;

    Tape(Instrument instrument, Exchange exchange) {
        this.instrument = instrument;
        this.exchange = exchange;
    }

    /** Returns the trades. */
    public TimeLog<Trade> trades() {
        writeOutCandles();
        return trades;
    }

    /** Returns the aggregate trades. */
    public TimeLog<Aggregate> aggregates() {
        writeOutCandles();
        return aggregates;
    }

    /** Forgets the trades and the aggregate trades before their two times. */
    public void dropBefore(long oldestTrade, long oldestAggregate) {
        trades.dropBefore(oldestTrade);
        aggregates.dropBefore(oldestAggregate);
    }

    /** Returns the id of the first trade at or after a time, if one has happened. */
    public OptionalLong firstIdFrom(long time) {
        long first = -1;
        for (Iterator<CandleTrades> latestFirst = unwritten.descendingIterator(); latestFirst.hasNext(); ) {
            CandleTrades candle = latestFirst.next();
            if (candle.time() < time) {
                return first < 0 ? OptionalLong.empty() : OptionalLong.of(first);
            }
            first = candle.firstTradeId();
        }
        List<Trade> later = trades.between(time, Long.MAX_VALUE);
        first = later.isEmpty() ? first : later.get(0).id();
        return first < 0 ? OptionalLong.empty() : OptionalLong.of(first);
    }

    /** Sums up the 24 hours before now, from the start of a minute. */
    public DayTicker ticker() {
        writeOutCandles();
        long now = exchange.now();
        long from = Interval.ONE_MINUTE.floor(now - Duration.ofDays(1).toMillis());
        Candle day = instrument
                .prices()
                .log(CandleKind.TRADE)
                .joinedBetween(from, exchange.latest())
                .orElseGet(() -> Candle.flat(from, instrument.prices().last()));
        BigDecimal change = day.close().subtract(day.open());
        BigDecimal percent = day.open().signum() == 0 ? ZERO : Money.divide(change.movePointRight(2), day.open());
        Contract contract = instrument.contract();
        boolean quiet = day.trades() == 0;
        return new DayTicker(
                day.scaledFor(contract),
                contract.scalePrice(change),
                percent.setScale(3, RoundingMode.HALF_UP),
                contract.priceAt(day.turnover(), day.volume())
                        .setScale(contract.isInverse() ? Money.SCALE : contract.pricePrecision(), RoundingMode.HALF_UP),
                contract.scaleQuantity(lastQuantity),
                from,
                now,
                quiet ? -1 : lastTradeId - day.trades() + 1,
                quiet ? -1 : lastTradeId);
    }

    /** Records a match of the taker that is trading now, and returns its id. */
    long record(BigDecimal price, BigDecimal quantity, Side takerSide) {
        if (instrument.played != null) {
            return ++lastPrivateId;
        }
        if (growing != null && growing.price().compareTo(price) != 0) {
            endTaker();
        }
        Contract contract = instrument.contract();
        Trade trade = new Trade(
                ++lastTradeId,
                exchange.now(),
                contract.scalePrice(price),
                contract.scaleQuantity(quantity),
                takerSide == Side.SELL);
        trades.add(trade);
        Aggregate before = growing != null
                ? growing
                : new Aggregate(
                        ++lastAggregateId, trade.time(), trade.price(), ZERO, trade.id(), 0, trade.buyerIsMaker());
        growing = new Aggregate(
                before.id(),
                before.time(),
                before.price(),
                before.quantity().add(trade.quantity()),
                before.firstTradeId(),
                trade.id(),
                before.buyerIsMaker());
        instrument.prices().traded(trade.price());
        return trade.id();
    }

    /** Closes the aggregate trade that was growing. */
    void endTaker() {
        Aggregate done = growing;
        if (done == null) {
            return;
        }
        growing = null;
        draw(done);
    }

    /** Forgets all trades, for a market that starts to play. */
    void restart() {
        dropBefore(Long.MAX_VALUE, Long.MAX_VALUE);
        unwritten.clear();
        lastPrivateId = Math.max(lastPrivateId, lastTradeId);
        lastQuantity = ZERO;
        kept = 0;
    }

    /** Prints a played trade with the next ids. */
    void print(BigDecimal price, BigDecimal quantity, Side taker) {
        print(lastAggregateId + 1, price, quantity, lastTradeId + 1, lastTradeId + 1, taker);
    }

    /** Prints a played trade with ids of its own. It stands in the list of single trades as one. */
    void print(long id, BigDecimal price, BigDecimal quantity, long firstId, long lastId, Side taker) {
        writeOutCandles();
        Contract contract = instrument.contract();
        Aggregate trade = new Aggregate(
                id,
                exchange.now(),
                contract.scalePrice(price),
                contract.scaleQuantity(quantity),
                firstId,
                lastId,
                taker == Side.SELL);
        lastAggregateId = id;
        lastTradeId = lastId;
        keepAsSingle(trade);
        draw(trade);
    }

    /** Prints the trades that stand for a played candle, which draws its own klines. */
    void printCandle(Candle candle, int positionSign) {
        if (candle.volume().signum() == 0) {
            return;
        }
        CandleTrades printed =
                new CandleTrades(candle, positionSign, exchange.now(), lastAggregateId + 1, lastTradeId + 1);
        lastAggregateId += CandleTrades.COUNT;
        lastTradeId += printed.tradeIds();
        if (unwritten.size() == CANDLES_KEPT) {
            unwritten.remove();
            trades.trimTo(0);
            aggregates.trimTo(0);
        }
        unwritten.add(printed);
        if (instrument.isWatchedFor(MarketEvent.Topic.TRADES)) {
            writeOutCandles();
            List<Aggregate> all = aggregates.all();
            all.subList(all.size() - CandleTrades.COUNT, all.size()).forEach(this::announce);
        }
    }

    private void writeOutCandles() {
        while (!unwritten.isEmpty()) {
            for (Aggregate trade : unwritten.remove().write(instrument.contract())) {
                keepAsSingle(trade);
                aggregates.add(trade);
                lastQuantity = trade.quantity();
            }
        }
    }

    private void keepAsSingle(Aggregate trade) {
        if (kept == 0) {
            long playing = exchange.instruments().stream()
                    .filter(other -> other.played != null)
                    .count();
            kept = (int) Math.max(LEAST_KEPT_PER_SYMBOL, TRADES_KEPT_IN_PLAY / playing);
        }
        trades.trimTo(kept);
        aggregates.trimTo(kept);
        trades.add(
                new Trade(trade.firstTradeId(), trade.time(), trade.price(), trade.quantity(), trade.buyerIsMaker()));
    }

    private void draw(Aggregate done) {
        aggregates.add(done);
        lastQuantity = done.quantity();
        BigDecimal price = done.price();
        BigDecimal value = instrument.contract().value(price, done.quantity());
        instrument
                .prices()
                .log(CandleKind.TRADE)
                .recordTrades(new Candle(
                        done.time(),
                        price,
                        price,
                        price,
                        price,
                        done.quantity(),
                        value,
                        done.lastTradeId() - done.firstTradeId() + 1,
                        done.buyerIsMaker() ? ZERO : done.quantity(),
                        done.buyerIsMaker() ? ZERO : value));
        if (instrument.isWatchedFor(MarketEvent.Topic.TRADES)) {
            announce(done);
        }
        instrument.announceKlines(done.time());
    }

    private void announce(Aggregate trade) {
        instrument.announce(new MarketEvent.Traded(
                instrument.symbol(),
                trade.time(),
                trade.id(),
                trade.price(),
                trade.quantity(),
                trade.firstTradeId(),
                trade.lastTradeId(),
                trade.buyerIsMaker()));
    }
}
