package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The reference prices of one symbol, and the klines that they draw. Each is zero until the symbol has a price. */
public final class Prices {
    /** How many klines of each interval a market that plays by itself keeps, so that its memory is bounded. */
    private static final int KLINES_KEPT_IN_PLAY = 200_000;

    /** A price that conditional orders have yet to see. */
    record Sighting(WorkingType type, BigDecimal price) {}

    private final Instrument instrument;
    private final Exchange exchange;
    private BigDecimal mark = ZERO;
    private BigDecimal index = ZERO;
    private BigDecimal last = ZERO;
    private @Nullable BigDecimal premium;
    private boolean markIsPinned;
    private boolean hasTraded;
    private int klinesKept = Integer.MAX_VALUE;
    private CandleLog tradeLog = new CandleLog(Interval.ONE_MINUTE, klinesKept);
    private CandleLog premiumLog = new CandleLog(Interval.ONE_MINUTE, klinesKept);
    /** Null for as long as the mark price has been the traded price. */
    private @Nullable CandleLog markLog = new CandleLog(Interval.ONE_MINUTE, klinesKept);
    /** Null for as long as the index has been the mark price. */
    private @Nullable CandleLog indexLog;

    final Deque<Sighting> unseen = new ArrayDeque<>();

    Prices(Instrument instrument, Exchange exchange) {
        this.instrument = instrument;
        this.exchange = exchange;
    }

    /** Returns the mark price. */
    public BigDecimal mark() {
        return mark;
    }

    /** Returns the price of the last trade; before the first, the mark price on the tick grid. */
    public BigDecimal last() {
        return last;
    }

    /** Returns the mark price with what the exchange publishes beside it. */
    public MarketEvent.MarkPrice quote() {
        boolean perpetual = instrument.contract().isPerpetual();
        FundingTerms funding = instrument.funding();
        return new MarketEvent.MarkPrice(
                instrument.symbol(),
                exchange.now(),
                Money.round(mark),
                Money.round(index),
                Money.round(perpetual ? funding.shownRate() : ZERO),
                perpetual ? funding.nextAfter(exchange.now()) : 0);
    }

    /** Sets the index price, which from then on no longer follows the mark price. */
    public void pinIndex(BigDecimal price) {
        if (indexLog == null) {
            indexLog = log(CandleKind.MARK_PRICE).copy();
        }
        indexLog.recordPrice(exchange.now(), index.signum() == 0 ? null : index, price);
        index = price;
        publish();
        instrument.announceKlines(exchange.now());
    }

    /** Sets the rate of every later funding. */
    public void setFundingRate(BigDecimal rate) {
        instrument.funding().setRate(rate);
        announce();
    }

    CandleLog log(CandleKind kind) {
        return switch (kind) {
            case TRADE -> tradeLog;
            case MARK_PRICE -> markLog == null ? tradeLog : markLog;
            case INDEX_PRICE -> indexLog == null ? log(CandleKind.MARK_PRICE) : indexLog;
            case PREMIUM_INDEX -> premiumLog;
        };
    }

    BigDecimal index() {
        return index;
    }

    boolean isMarkPinned() {
        return markIsPinned;
    }

    BigDecimal watchedBy(WorkingType type) {
        return type == WorkingType.MARK_PRICE ? mark : last;
    }

    /** Forgets all prices, for a market that starts to play. Without mark klines, the mark is the traded price. */
    void restart(Interval finest, @Nullable Interval markKlines) {
        mark = ZERO;
        index = ZERO;
        last = ZERO;
        premium = null;
        markIsPinned = false;
        hasTraded = false;
        klinesKept = KLINES_KEPT_IN_PLAY;
        tradeLog = new CandleLog(finest, klinesKept);
        premiumLog = new CandleLog(Interval.ONE_MINUTE, klinesKept);
        markLog = markKlines == null ? null : new CandleLog(markKlines, klinesKept);
        indexLog = null;
        unseen.clear();
    }

    void pinMark(BigDecimal price) {
        markIsPinned = true;
        drawMark(price);
    }

    /** Moves the mark price with the outside market, unless it has been set by hand or follows played trades. */
    void followMarket(BigDecimal price) {
        if (!markIsPinned && !(hasTraded && instrument.played != null) && price.compareTo(mark) != 0) {
            drawMark(price);
        }
    }

    void traded(BigDecimal price) {
        moveLast(price);
        if (mark.signum() == 0) {
            drawMark(price);
        }
    }

    /** Moves the prices of a market that plays, whose klines are drawn elsewhere. A mark set by hand stays. */
    void play(BigDecimal lastPrice, BigDecimal markPrice) {
        if (lastPrice.signum() > 0) {
            moveLast(lastPrice);
        }
        if (!markIsPinned) {
            moveMark(markPrice);
        }
    }

    void announce() {
        if (instrument.isWatchedFor(MarketEvent.Topic.MARK_PRICE)) {
            instrument.announce(quote());
        }
    }

    private void moveLast(BigDecimal price) {
        hasTraded = true;
        last = price;
        show(WorkingType.CONTRACT_PRICE, price);
    }

    void show(WorkingType type, BigDecimal price) {
        if (!instrument.waiting.isEmpty()) {
            unseen.add(new Sighting(type, price));
        }
    }

    private void drawMark(BigDecimal price) {
        if (markLog == null) {
            markLog = tradeLog.copy();
        }
        markLog.recordPrice(exchange.now(), mark.signum() == 0 ? null : mark, price);
        if (!hasTraded) {
            last = instrument.nearestTick(price);
            tradeLog.openAt(exchange.now(), last);
        }
        moveMark(price);
        instrument.announceKlines(exchange.now());
    }

    private void moveMark(BigDecimal price) {
        if (mark.signum() == 0) {
            instrument.sizeBrackets(price);
        }
        mark = price;
        index = indexLog == null ? price : index;
        show(WorkingType.MARK_PRICE, price);
        exchange.liquidations().markMoved(instrument);
        publish();
    }

    private void publish() {
        if (mark.signum() > 0 && (indexLog != null || premium == null)) {
            BigDecimal now = Money.round(Money.divide(mark.subtract(index), index));
            premiumLog.recordPrice(exchange.now(), premium, now);
            premium = now;
        }
        announce();
    }
}
