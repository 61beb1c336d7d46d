package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays one symbol's candles so that none can be seen before its end. A candle is staged at its open time, which shows
 * nothing. It opens a second later, when the one before has been delivered, or sooner for an order that takes. The
 * price then stays at the open until the candle's last millisecond, in which it runs the whole path. At the candle's
 * end, it joins the klines.
 */
public final class PlayedCandles {
    private static final long OPEN_DELAY_MILLIS = 1_000;

    private enum Phase {
        IDLE,
        STAGED,
        OPEN,
        WALKED
    }

    private final Exchange exchange;
    private final Instrument instrument;
    private final PlayedMarket market;
    private Phase phase = Phase.IDLE;
    private Interval interval = Interval.ONE_MINUTE;
    private @Nullable Candle traded;
    private @Nullable Candle marked;
    private long openTime;
    private long endTime;
    private boolean walking;
    private boolean pathMatters;

    PlayedCandles(Exchange exchange, Instrument instrument, PlayedMarket market) {
        this.exchange = exchange;
        this.instrument = instrument;
        this.market = market;
    }

    /**
     * Takes the candles that open now, once the last ones have ended.
     *
     * @param tradedCandle null if trades move the price, or nothing does
     * @param markCandle null if the mark price is the traded price
     */
    public void stage(Interval length, @Nullable Candle tradedCandle, @Nullable Candle markCandle) {
        interval = length;
        traded = tradedCandle;
        marked = markCandle;
        openTime = markPath().openTime();
        endTime = length.next(openTime);
        phase = Phase.STAGED;
        if (instrument.prices().mark().signum() == 0) {
            open();
        }
    }

    /** Tells whether a candle is moving the traded price. */
    public boolean isSettingPrice() {
        return phase != Phase.IDLE && traded != null;
    }

    /** Returns when {@link #step} is next due, or {@link Long#MAX_VALUE} if no candle is staged. */
    public long nextStep() {
        return switch (phase) {
            case IDLE -> Long.MAX_VALUE;
            case STAGED -> openTime + OPEN_DELAY_MILLIS;
            case OPEN -> endTime - 1;
            case WALKED -> endTime;
        };
    }

    /** Returns the time of the first step of this candle that touches an order or a position, if one does. */
    public long nextStepForAccounts() {
        if ((phase != Phase.STAGED && phase != Phase.OPEN) || !instrument.hasStakes()) {
            return Long.MAX_VALUE;
        }
        // Symbols that share a wallet can sink it together, where none would alone.
        if (exchange.liquidations().sharesMargin(instrument)
                || (phase == Phase.STAGED
                        && touches(pricePath().open(), markPath().open()))) {
            return nextStep();
        }
        return touchesLow() || touchesHigh() ? endTime - 1 : Long.MAX_VALUE;
    }

    /** Takes the step that is due. */
    public void step() {
        switch (phase) {
            case STAGED -> open();
            case OPEN -> walk();
            case WALKED -> end();
            case IDLE -> {}
        }
    }

    /** Tells whether a fill of this size is more than a tenth of its candle's volume. */
    public boolean isLarge(BigDecimal quantity) {
        return isSettingPrice()
                && quantity.movePointRight(1).compareTo(pricePath().volume()) > 0;
    }

    /** Tells whether the price is an old close, since there are only candles, and none for this moment. */
    public boolean isStale() {
        return !isSettingPrice() && market.hasOnlyCandles();
    }

    /** Tells whether a fill that happens now might have gone otherwise, had the other extreme come first. */
    public boolean dependsOnPath() {
        return walking && pathMatters;
    }

    boolean isWalking() {
        return walking;
    }

    boolean isSettingMark() {
        return phase != Phase.IDLE && marked != null;
    }

    /** Jumps to the open of a staged candle. Orders that the jump passes fill at their own prices. */
    void open() {
        if (phase != Phase.STAGED) {
            return;
        }
        phase = Phase.OPEN;
        Prices prices = instrument.prices();
        BigDecimal price = pricePath().open();
        if (traded != null) {
            prices.log(CandleKind.TRADE).recordOpen(openTime, price);
        }
        if (marked != null && !prices.isMarkPinned()) {
            prices.log(CandleKind.MARK_PRICE).recordOpen(openTime, marked.open());
        }
        market.setPrices(price, markPath().open());
        if (traded != null) {
            for (Order order = passedBy(price); order != null; order = passedBy(price)) {
                market.fill(order, order.remaining);
            }
        }
        exchange.settle(instrument);
        instrument.announceKlines(exchange.now());
    }

    private void walk() {
        Candle price = pricePath();
        Candle mark = markPath();
        int positionSign = instrument.netPositionSign();
        if (traded != null) {
            instrument.tape().printCandle(traded, positionSign);
        }
        boolean low = instrument.hasStakes() && touchesLow();
        boolean high = instrument.hasStakes() && touchesHigh();
        if (low || high) {
            walking = true;
            pathMatters = (low && high) || movesATrailingStop(price, mark);
            boolean highFirst = (traded == null ? mark : price).reachesHighFirst(positionSign);
            for (boolean up : new boolean[] {highFirst, !highFirst}) {
                new PriceLeg(exchange, market, up ? price.high() : price.low(), up ? mark.high() : mark.low()).walk();
            }
            new PriceLeg(exchange, market, price.close(), mark.close()).walk();
            walking = false;
        } else {
            if (!instrument.prices().isMarkPinned()) {
                exchange.liquidations().passedSafely(instrument, mark.low(), mark.high());
            }
            market.moveTo(price.close(), mark.close());
        }
        phase = Phase.WALKED;
    }

    private boolean movesATrailingStop(Candle price, Candle mark) {
        for (AlgoOrder order : instrument.waiting) {
            Candle watched = order.trigger().workingType() == WorkingType.MARK_PRICE ? mark : price;
            if (order.followsTo(watched.high()) || order.followsTo(watched.low())) {
                return true;
            }
        }
        return false;
    }

    private void end() {
        phase = Phase.IDLE;
        Prices prices = instrument.prices();
        if (traded != null) {
            prices.log(CandleKind.TRADE).recordWhole(interval, traded);
        }
        if (marked != null && !prices.isMarkPinned()) {
            prices.log(CandleKind.MARK_PRICE).recordWhole(interval, marked);
        }
        instrument.announceKlines(endTime - 1);
    }

    private Candle pricePath() {
        return traded != null
                ? traded
                : Candle.flat(openTime, instrument.prices().last());
    }

    private Candle markPath() {
        return marked != null ? marked : Objects.requireNonNull(traded);
    }

    private boolean touchesLow() {
        return touches(pricePath().low(), markPath().low());
    }

    private boolean touchesHigh() {
        return touches(pricePath().high(), markPath().high());
    }

    /** Tells whether going to these prices would fill, fire or move an order, or endanger a position. */
    private boolean touches(BigDecimal price, BigDecimal markOnPath) {
        BigDecimal mark =
                instrument.prices().isMarkPinned() ? instrument.prices().mark() : markOnPath;
        if (!instrument.waiting.isEmpty()) {
            for (AlgoOrder order : instrument.waiting) {
                BigDecimal watched = order.trigger().workingType() == WorkingType.MARK_PRICE ? mark : price;
                if (order.firesAt(watched) || order.followsTo(watched)) {
                    return true;
                }
            }
        }
        return (traded != null && passedBy(price) != null)
                || exchange.liquidations().actsAt(instrument, mark);
    }

    private @Nullable Order passedBy(BigDecimal price) {
        return instrument.book().firstOrderPassedBy(price);
    }
}
