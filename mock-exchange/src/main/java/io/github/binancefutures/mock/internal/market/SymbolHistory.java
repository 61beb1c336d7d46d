package io.github.binancefutures.mock.internal.market;

import static java.math.BigDecimal.ZERO;

import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Money;
import io.github.binancefutures.mock.internal.engine.PlayedCandles;
import io.github.binancefutures.mock.internal.engine.PlayedMarket;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.history.HistoryRow;
import io.github.binancefutures.mock.internal.history.Series;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plays the rows of one symbol. Where several series cover the same time, the finest moves the price. */
final class SymbolHistory {
    static final Comparator<SymbolHistory> SOONEST_FIRST = (one, other) -> one.queuedFor != other.queuedFor
            ? Long.compare(one.queuedFor, other.queuedFor)
            : Integer.compare(one.number, other.number);

    /** A series that can move the price, and the time of its latest row, as the data has it. */
    private static final class Feed {
        final Series series;
        long latest = Long.MIN_VALUE;

        Feed(Series series) {
            this.series = series;
        }

        /** Tells whether it seems to be running in the time from a row's start to its end. */
        boolean covers(long start, long end) {
            return series.firstTime() < end && Math.max(latest, series.firstTime()) >= start - (end - start);
        }
    }

    private static final long MINUTE = Interval.ONE_MINUTE.longestMillis();

    private final Exchange exchange;
    private final History history;
    private final Instrument instrument;
    private final PlayedMarket market;
    /** Finest first. */
    private final Feed[] feeds;

    private final @Nullable Interval markInterval;
    private final int number;
    /** A mark candle that waits for the traded one of its time, which comes next. */
    private @Nullable Candle marked;

    /** When its candle was to step, as the playback last saw. */
    long queuedFor = Long.MAX_VALUE;

    SymbolHistory(Stage stage, History history, Instrument instrument, List<Series> series, long shift, int number) {
        this.exchange = stage.exchange();
        this.history = history;
        this.instrument = instrument;
        this.number = number;
        List<Series> markCandles = ofKind(series, Series.Kind.MARK_CANDLES);
        List<Series> traded = Series.Kind.TRADED.stream()
                .flatMap(kind -> ofKind(series, kind).stream())
                .toList();
        feeds = (traded.isEmpty() ? markCandles : traded)
                .stream().map(Feed::new).toArray(Feed[]::new);
        Interval candles = feeds.length == 0 ? null : feeds[0].series.interval();
        Interval wanted = candles == null ? Interval.ONE_MINUTE : candles;
        markInterval =
                !traded.isEmpty() && markCandles.stream().anyMatch(one -> one.interval() == wanted) ? wanted : null;
        if (!traded.isEmpty() && !markCandles.isEmpty() && markInterval == null) {
            stage.notices()
                    .accept("The mark price candles of " + instrument.symbol()
                            + " are not played, since they are not of " + wanted.wireName()
                            + ". The mark price is the traded price.");
        }
        if (feeds.length > 1) {
            stage.notices()
                    .accept(instrument.symbol()
                            + " has several kinds of price. Where they overlap, the finest is played.");
        }
        market = exchange.outside().play(instrument, stage.rules(), candles, markInterval);
        ofKind(series, Series.Kind.FUNDING_RATES)
                .forEach(rates -> exchange.funding()
                        .setTimes(
                                instrument,
                                instrument.funding().hours(),
                                rates.kind().dueTime(rates.firstTime()) + shift));
    }

    static boolean isMark(Series.Kind kind) {
        return kind == Series.Kind.MARK_CANDLES || kind == Series.Kind.MARK_PRICES;
    }

    Instrument instrument() {
        return instrument;
    }

    boolean hasOnlyCandles() {
        return market.hasOnlyCandles();
    }

    PlayedCandles candles() {
        return market.candles();
    }

    /** Plays a row at its time on the clock. */
    void play(HistoryRow row, long time) {
        if (row instanceof HistoryRow.Candle candle) {
            playCandle(candle, time);
        } else if (row instanceof HistoryRow.Trade trade) {
            if (isFinest(trade, null, trade.time() + MINUTE) && !candles().isSettingPrice()) {
                market.trade(
                        trade.id(),
                        trade.price(),
                        trade.quantity(),
                        trade.firstTradeId(),
                        trade.lastTradeId(),
                        trade.buyerIsMaker() ? Side.SELL : Side.BUY);
            }
        } else if (row instanceof HistoryRow.FundingRate funding) {
            exchange.funding().chargeRecorded(instrument, funding.rate());
            exchange.funding()
                    .setTimes(
                            instrument,
                            funding.intervalHours() > 0
                                    ? funding.intervalHours()
                                    : instrument.funding().hours(),
                            time);
        } else if (row instanceof HistoryRow.MarkPrice mark) {
            playMark(mark);
        } else if (row instanceof HistoryRow.Book book) {
            if (book.isWhole()) {
                exchange.outside().setBook(instrument, book.bids(), book.asks());
            } else {
                exchange.outside().updateBook(instrument, book.bids(), book.asks());
            }
        }
    }

    private void playCandle(HistoryRow.Candle row, long time) {
        Interval interval = row.interval();
        boolean isIdle = candles().nextStep() == Long.MAX_VALUE;
        if (row.kind() == Series.Kind.MARK_CANDLES && interval == markInterval) {
            marked = candleOf(row, time);
            boolean besideTrades =
                    feeds[0].series.interval() == null && feeds[0].covers(row.time(), row.time() + MINUTE);
            if (isIdle && (besideTrades || isHole(row.time(), interval.next(row.time())))) {
                candles().stage(interval, null, marked);
            }
        } else if (isFinest(row, interval, interval.next(row.time())) && isIdle) {
            boolean hasMark = marked != null && marked.openTime() == time && interval == markInterval;
            candles().stage(interval, candleOf(row, time), hasMark ? marked : null);
        }
    }

    private void playMark(HistoryRow.MarkPrice mark) {
        if (mark.indexPrice() != null) {
            instrument.prices().pinIndex(mark.indexPrice());
        }
        if (mark.nextFundingRate() != null) {
            instrument.prices().setFundingRate(mark.nextFundingRate());
        }
        exchange.outside().setMarkPrice(instrument, mark.price());
    }

    /** Notes a row, and tells whether it is of a series that moves the price while no finer one is running. */
    private boolean isFinest(HistoryRow row, @Nullable Interval interval, long end) {
        boolean covered = false;
        for (Feed feed : feeds) {
            if (feed.series.kind() == row.kind() && feed.series.interval() == interval) {
                feed.latest = row.time();
                return !covered;
            }
            covered |= isRunning(feed, row.time(), end);
        }
        return false;
    }

    /** Tells whether traded prices have begun, but have no row from one time up to another. */
    private boolean isHole(long start, long end) {
        return Stream.of(feeds).anyMatch(feed -> feed.latest != Long.MIN_VALUE)
                && Stream.of(feeds)
                        .noneMatch(
                                feed -> history.hasRows(feed.series, start, end).orElse(true));
    }

    /** One that comes back only later in a coarser candle is not, since the start of that would be lost. */
    private boolean isRunning(Feed feed, long start, long end) {
        return history.hasRows(feed.series, start, start + MINUTE).orElse(false)
                || (feed.covers(start, end)
                        && history.hasRows(feed.series, start, end).orElse(true));
    }

    /** What the file does not say is zero, but for the turnover, which is taken at the close. */
    private Candle candleOf(HistoryRow.Candle row, long time) {
        BigDecimal volume = Objects.requireNonNullElse(row.volume(), ZERO);
        BigDecimal turnover = row.turnover();
        if (turnover == null) {
            turnover = instrument.contract().value(row.close(), volume);
            turnover = turnover.scale() > Money.SCALE ? Money.round(turnover) : turnover;
        }
        return new Candle(
                time,
                row.open(),
                row.high(),
                row.low(),
                row.close(),
                volume,
                turnover,
                Math.max(0, row.trades()),
                Objects.requireNonNullElse(row.takerBuyVolume(), ZERO),
                Objects.requireNonNullElse(row.takerBuyTurnover(), ZERO));
    }

    /** Returns the series of a kind, shortest interval first. */
    private static List<Series> ofKind(List<Series> series, Series.Kind kind) {
        return series.stream()
                .filter(one -> one.kind() == kind)
                .sorted(Comparator.comparing(one -> Objects.requireNonNullElse(one.interval(), Interval.ONE_MINUTE)))
                .toList();
    }
}
