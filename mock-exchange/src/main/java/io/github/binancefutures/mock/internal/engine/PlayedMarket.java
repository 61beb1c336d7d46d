package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.function.Predicate;

/**
 * One symbol as a player moves it, by trades or by candles. Its trades and klines are the player's alone: an account's
 * fill leaves no mark on them. Unless the player also gives a book, a taker fills in whole at the last price, made worse
 * by the slippage.
 */
public final class PlayedMarket {
    private final Exchange exchange;
    private final Instrument instrument;
    private final BigDecimal buyersPay;
    private final BigDecimal sellersGet;
    private final boolean hasOnlyCandles;
    private final boolean hasMarkCandles;
    private final PlayedCandles candles;

    PlayedMarket(
            Exchange exchange, Instrument instrument, FillRules rules, boolean hasOnlyCandles, boolean hasMarkCandles) {
        this.exchange = exchange;
        this.instrument = instrument;
        this.hasOnlyCandles = hasOnlyCandles;
        this.hasMarkCandles = hasMarkCandles;
        BigDecimal slippage = rules.slippage().movePointLeft(4);
        buyersPay = BigDecimal.ONE.add(slippage);
        sellersGet = BigDecimal.ONE.subtract(slippage);
        candles = new PlayedCandles(exchange, instrument, this);
    }

    /** Returns its symbol. */
    public Instrument instrument() {
        return instrument;
    }

    /** Returns what plays its candles. */
    public PlayedCandles candles() {
        return candles;
    }

    /** Adds a kline to its past. They come oldest first, before anything is played. */
    public void addPast(Interval interval, Candle candle) {
        instrument.prices().log(CandleKind.TRADE).recordWhole(interval, candle);
    }

    /** Sets its first price, without a trade. */
    public void openAt(BigDecimal price) {
        instrument.prices().log(CandleKind.TRADE).openAt(exchange.now(), price);
        moveTo(price, price);
    }

    /** Plays a trade with the next ids. */
    public void trade(BigDecimal price, BigDecimal quantity, Side taker) {
        instrument.tape().print(price, quantity, taker);
        meetOrders(price, quantity, taker);
    }

    /** Plays a trade from history, with its ids. */
    public void trade(long id, BigDecimal price, BigDecimal quantity, long firstId, long lastId, Side taker) {
        instrument.tape().print(id, price, quantity, firstId, lastId, taker);
        meetOrders(price, quantity, taker);
    }

    /** Tells whether it has no trades of its own, but candles. */
    public boolean hasOnlyCandles() {
        return hasOnlyCandles;
    }

    /** Moves the prices and the house, and lets liquidations and conditional orders act on them. */
    void moveTo(BigDecimal price, BigDecimal mark) {
        setPrices(price, mark);
        exchange.settle(instrument);
    }

    void setPrices(BigDecimal price, BigDecimal mark) {
        instrument.prices().play(price, mark);
        if (instrument.house.isQuoting()) {
            instrument.house.centreOn(price);
            instrument.book().setBehindHouse(true);
        }
    }

    /** Returns the price at which a taker fills, to the eight decimals that an event shows. */
    BigDecimal takerPrice(Side side) {
        BigDecimal price = instrument.prices().last().multiply(side == Side.BUY ? buyersPay : sellersGet);
        return price.scale() > Money.SCALE ? Money.round(price) : price;
    }

    /** Tells whether a limit order would trade at once. */
    boolean isCrossedBy(Side side, BigDecimal limit) {
        return crossesMarket(side, limit) || instrument.book().reachesAnOrder(side, limit);
    }

    /** An order at the last price rests, unless a trigger has just placed it on the way through a candle. */
    private boolean crossesMarket(Side side, BigDecimal limit) {
        BigDecimal last = instrument.prices().last();
        return last.signum() > 0 && side.accepts(last, limit) && (candles.isWalking() || last.compareTo(limit) != 0);
    }

    /** Shows a taker the accounts' orders that are as good as the market, then the market, until it returns false. */
    void offer(OrderTerms terms, BigDecimal limit, BigDecimal quantity, Predicate<Resting> taker) {
        Side side = terms.side();
        BigDecimal last = instrument.prices().last();
        BigDecimal slipped = takerPrice(side);
        BigDecimal price = last.signum() > 0 && side.accepts(slipped, limit) ? slipped : limit;
        for (Order order : instrument.book().ordersWithin(side, price)) {
            if (!taker.test(order)) {
                return;
            }
        }
        if (terms.type() == OrderType.MARKET || crossesMarket(side, limit)) {
            var unused = taker.test(new Resting.OffBook(side.opposite(), price, quantity));
        }
    }

    /** Puts a new resting order behind the recorded quantity at its price or, without a book, behind a usual one. */
    void queue(Order order) {
        order.queueAhead = instrument.house.isQuoting()
                ? instrument.house.usualQuantity()
                : instrument.book().outsideAt(order.side, order.price);
    }

    /** No more can be ahead of an order than its level now holds. What joins the level later is behind it. */
    void bookChanged() {
        OrderBook book = instrument.book();
        book.forEachOrder(order -> order.queueAhead = order.queueAhead.min(book.outsideAt(order.side, order.price)));
    }

    /** Fills a resting order at its own price, and returns how much of the quantity it did not take. */
    BigDecimal fill(Order order, BigDecimal quantity) {
        MatchPlan plan = MatchPlan.against(order, quantity);
        exchange.matcher().execute(instrument, plan, order.side.opposite(), null);
        return plan.unfilled();
    }

    private void meetOrders(BigDecimal price, BigDecimal quantity, Side taker) {
        Prices prices = instrument.prices();
        setPrices(price, hasMarkCandles && candles.isSettingMark() ? prices.mark() : price);
        if (instrument.book().hasOrders()) {
            BigDecimal left = fillThrough(taker, price, quantity, true);
            fillThrough(taker.opposite(), price, left, false);
        }
        exchange.settle(instrument);
    }

    /** Gives a trade's quantity to the orders that it went through, then to those at its price whose turn has come. */
    private BigDecimal fillThrough(Side taker, BigDecimal price, BigDecimal quantity, boolean alsoAtPrice) {
        BigDecimal left = quantity;
        for (Order order : instrument.book().ordersWithin(taker, price)) {
            boolean atPrice = order.price.compareTo(price) == 0;
            if (atPrice && !alsoAtPrice) {
                break;
            }
            BigDecimal ahead = atPrice ? order.queueAhead : ZERO;
            BigDecimal reaching = left.subtract(ahead);
            order.queueAhead = reaching.negate().max(ZERO);
            if (order.isOpen() && reaching.signum() > 0) {
                left = ahead.add(fill(order, reaching));
            }
        }
        return left;
    }
}
