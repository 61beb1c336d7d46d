package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rest of the world: liquidity, trades and prices that come from no account. */
public final class OutsideMarket {
    private final Exchange exchange;

    OutsideMarket(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Gives a symbol its first price, which the mark price follows only until the market moves. */
    public void open(Instrument instrument, BigDecimal price) {
        moveTo(instrument, price);
        exchange.settle(instrument);
    }

    /**
     * Has a symbol forget its prices, trades and book, and from now on be moved by a player.
     *
     * @param candles the finest klines that the player has, or null if it has trades
     * @param markCandles the interval of its mark price klines, or null if the mark price is the traded price
     */
    public PlayedMarket play(
            Instrument instrument, FillRules rules, @Nullable Interval candles, @Nullable Interval markCandles) {
        instrument.prices().restart(candles == null ? Interval.ONE_MINUTE : candles, markCandles);
        instrument.funding().setRate(rules.fundingRate());
        instrument.tape().restart();
        instrument.house.restart();
        instrument.book().setBehindHouse(true);
        PlayedMarket played = new PlayedMarket(exchange, instrument, rules, candles != null, markCandles != null);
        instrument.played = played;
        return played;
    }

    /** Sets the mark price, which from then on no longer follows the market. A house that no player moves goes with it. */
    public void setMarkPrice(Instrument instrument, BigDecimal price) {
        instrument.prices().pinMark(price);
        if (instrument.played == null) {
            moveTo(instrument, price);
        }
        exchange.settle(instrument);
    }

    /** Shows those who were watching a book where the house is, after it has moved without events. */
    public void showBook(Instrument instrument) {
        instrument.book().setBehindHouse(instrument.house.isQuoting());
        exchange.settle(instrument);
    }

    /** Replaces all outside liquidity with levels that do not cross each other. */
    public void setBook(Instrument instrument, List<Level> bids, List<Level> asks) {
        instrument.house.withdraw();
        instrument.book().setBehindHouse(false);
        replace(instrument, bids, asks);
        followBook(instrument);
    }

    /** Sets the outside liquidity at the given prices, where zero removes it, and leaves the rest. */
    public void updateBook(Instrument instrument, List<Level> bids, List<Level> asks) {
        instrument.book().catchUp();
        instrument.house.withdraw();
        quote(instrument, bids, asks);
        followBook(instrument);
    }

    /**
     * Prints a trade. Its quantity goes first to the orders that it trades through, then to those at its price that
     * have no outside liquidity ahead of them. It leaves outside liquidity as it is: a recording has diffs for that.
     */
    public void trade(Instrument instrument, BigDecimal price, BigDecimal quantity, Side statedTaker) {
        if (instrument.played != null) {
            instrument.played.trade(price, quantity, statedTaker);
            return;
        }
        OrderBook book = instrument.book();
        MatchPlan plan = MatchPlan.forOutsideTrade(book, statedTaker, price, quantity);
        Side taker = statedTaker;
        if (plan.steps().isEmpty()) {
            MatchPlan through = MatchPlan.forOutsideTrade(book, statedTaker.opposite(), price, quantity);
            if (through.steps().stream().anyMatch(step -> step.maker().price.compareTo(price) != 0)) {
                plan = through;
                taker = statedTaker.opposite();
            }
        }
        exchange.matcher().execute(instrument, plan, taker, null);
        if (plan.unfilled().signum() > 0) {
            instrument.tape().record(price, plan.unfilled(), taker);
            instrument.tape().endTaker();
        }
        // Orders filled at their own, better prices must not hide from the triggers that the market got this far.
        instrument.prices().show(WorkingType.CONTRACT_PRICE, price);
        open(instrument, price);
    }

    private void moveTo(Instrument instrument, BigDecimal price) {
        instrument.prices().followMarket(price);
        HouseQuotes house = instrument.house;
        if (!house.isQuoting()) {
            return;
        }
        house.centreOn(price);
        OrderBook book = instrument.book();
        boolean crossesAnOrder = book.hasOrders()
                && (book.reachesAnOrder(Side.BUY, house.bestPrice(Side.BUY))
                        || book.reachesAnOrder(Side.SELL, house.bestPrice(Side.SELL)));
        book.setBehindHouse(!crossesAnOrder);
        if (crossesAnOrder) {
            replace(instrument, house.levels(Side.BUY), house.levels(Side.SELL));
        } else {
            // Only these levels decide who is first in a queue. The rest can wait for a reader.
            book.forEachOrder(
                    order -> book.setOutside(order.side, order.price, house.quantityAt(order.side, order.price)));
        }
    }

    private void followBook(Instrument instrument) {
        if (instrument.played != null) {
            instrument.played.bookChanged();
        }
        BigDecimal bid = instrument.book().best(Side.BUY).price();
        BigDecimal ask = instrument.book().best(Side.SELL).price();
        BigDecimal middle = bid.signum() == 0 || ask.signum() == 0
                ? bid.max(ask)
                : bid.add(ask).multiply(new BigDecimal("0.5"));
        if (middle.signum() > 0) {
            instrument.prices().followMarket(middle);
        }
        exchange.settle(instrument);
    }

    private void replace(Instrument instrument, List<Level> bids, List<Level> asks) {
        instrument.book().retainOutside(Side.BUY, bids);
        instrument.book().retainOutside(Side.SELL, asks);
        quote(instrument, bids, asks);
    }

    private void quote(Instrument instrument, List<Level> bids, List<Level> asks) {
        quote(instrument, Side.BUY, bids, Comparator.comparing(Level::price).reversed());
        quote(instrument, Side.SELL, asks, Comparator.comparing(Level::price));
    }

    /** A level that crosses an account's order trades with it; one that crosses older outside liquidity displaces it. */
    private void quote(Instrument instrument, Side side, List<Level> levels, Comparator<Level> bestFirst) {
        OrderBook book = instrument.book();
        for (Level level : levels.stream().sorted(bestFirst).toList()) {
            BigDecimal quantity = level.quantity();
            if (quantity.signum() > 0 && book.isCrossedBy(side, level.price())) {
                List<Resting> stale = new ArrayList<>();
                book.walk(side, level.price(), entry -> entry instanceof Order || stale.add(entry));
                stale.forEach(book::remove);
                MatchPlan plan = MatchPlan.forOutsideTrade(book, side, level.price(), quantity);
                exchange.matcher().execute(instrument, plan, side, null);
                quantity = plan.unfilled();
            }
            book.setOutside(side, level.price(), quantity);
        }
    }
}
