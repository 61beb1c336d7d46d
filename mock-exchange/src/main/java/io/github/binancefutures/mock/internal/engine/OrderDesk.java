package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Places, changes and cancels limit and market orders. A {@link Refusal} leaves everything as it was. */
public final class OrderDesk {
    private static final int MAX_AMENDMENTS = 10_000;

    /** The new terms of an order. With {@code reduceOnly}, a reduce-only order may fall below the minimum notional. */
    public record Change(
            Side side,
            BigDecimal quantity,
            BigDecimal price,
            PriceMatch priceMatch,
            boolean reduceOnly,
            OptionalLong modifyId) {}

    private final Exchange exchange;

    OrderDesk(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Checks an order against the symbol's filters and the position mode, and returns it with its price settled. */
    public OrderTerms check(Holding holding, OrderTerms asked) {
        Instrument instrument = holding.instrument();
        Filters filters = new Filters(instrument.contract());
        filters.checkTerms(holding.account(), asked, exchange.now());
        OrderTerms terms = priced(instrument, asked);
        checkSizeAndPrice(instrument, filters, terms);
        if (!terms.closes()) {
            BigDecimal price =
                    terms.type() == OrderType.MARKET ? instrument.prices().mark() : terms.price();
            filters.checkNotional(price, terms.quantity(), Reject.MIN_NOTIONAL);
        }
        return terms;
    }

    /** Places an order, and returns it as it is once everything that it set off has happened. */
    public Order place(Holding holding, OrderTerms asked) {
        OrderTerms terms = check(holding, asked);
        openCandleFor(holding.instrument(), terms);
        Order order = submit(holding, terms, null);
        exchange.settle(holding.instrument());
        return order;
    }

    /** Changes an open order, which goes to the back of the queue and may trade. */
    public void modify(Order order, Change change) {
        Holding holding = order.position().holding();
        Instrument instrument = holding.instrument();
        OrderTerms before = order.terms();
        OrderTerms asked = checkChange(order, change);
        openCandleFor(instrument, asked);
        new Filters(instrument.contract()).require(order.isOpen(), Reject.NO_SUCH_ORDER);
        OrderTerms after = fitted(order.position(), asked, order);
        BigDecimal remaining = after.quantity().subtract(order.filled());
        if (remaining.signum() <= 0 || wouldTakeAsPostOnly(instrument, after)) {
            cancel(order);
            return;
        }
        checkMargin(order.position(), after, after.price(), remaining, order.reserved());
        instrument.book().remove(order);
        order.amend(after, exchange.now());
        Amendment amendment = new Amendment(
                exchange.ids().amendment(),
                exchange.now(),
                order,
                before,
                after,
                order.amendments(),
                change.modifyId());
        holding.amendments().add(amendment);
        exchange.observer().orderAmended(amendment);
        work(order, MatchPlan.forOrder(order.position(), after, after.price(), remaining));
        exchange.settle(instrument);
    }

    /** Cancels an open order. */
    public void cancel(Order order) {
        exchange.matcher().cancel(order);
        exchange.settle(order.position().holding().instrument());
    }

    /** Cancels the open orders of a holding. Conditional orders stay. */
    public void cancelAll(Holding holding) {
        holding.orders().open().forEach(exchange.matcher()::cancel);
        exchange.settle(holding.instrument());
    }

    /** Sets the time after which all open orders are cancelled, in place of any earlier one. Zero sets none. */
    public void setCountdown(Holding holding, long millis) {
        exchange.schedule().cancel(holding.countdown);
        boolean never = millis == 0 || millis > Long.MAX_VALUE - exchange.now();
        holding.countdown = never ? null : exchange.schedule().at(exchange.now() + millis, () -> cancelAll(holding));
    }

    static OrderTerms priced(Instrument instrument, OrderTerms asked) {
        BigDecimal price = asked.priceMatch().resolve(instrument, asked.side(), asked.price());
        return asked.with(asked.quantity(), price, asked.priceMatch());
    }

    /** Takes an order that has passed the filters through the checks of account and book, and into the book. */
    Order submit(Holding holding, OrderTerms asked, @Nullable AlgoOrder origin) {
        Instrument instrument = holding.instrument();
        Position position = holding.position(asked.positionSide());
        boolean market = asked.type() == OrderType.MARKET;
        checkAccount(position, asked);
        OrderTerms terms = fitted(position, asked, null);
        BigDecimal limit = market ? marketLimit(instrument, terms.side()) : terms.price();
        checkMargin(
                position,
                terms,
                market && instrument.ruled() == null
                        ? instrument.book().best(terms.side().opposite()).price()
                        : limit,
                terms.quantity(),
                ZERO);
        MatchPlan plan = MatchPlan.forOrder(position, terms, limit, terms.quantity());
        ExpiryReason stillborn = checkTimeInForce(instrument, terms, plan);

        Order order = new Order(exchange.ids().order(), exchange.now(), position, terms);
        holding.orders().add(order);
        if (origin != null) {
            order.origin = origin;
            origin.placed = order;
            exchange.algoDesk().moveTo(origin, AlgoStatus.TRIGGERED);
        }
        exchange.observer().orderChanged(order);
        if (stillborn != ExpiryReason.NONE) {
            exchange.matcher().expire(order, stillborn);
            return order;
        }
        if (terms.timeInForce() == TimeInForce.GTD) {
            order.expiry = exchange.schedule().at(terms.goodTillDate(), () -> {
                exchange.matcher().expire(order, ExpiryReason.NONE);
                exchange.settle(instrument);
            });
        }
        work(order, plan);
        return order;
    }

    /** An order that takes, between a candle's close and the next one's open, meets that open. */
    private static void openCandleFor(Instrument instrument, OrderTerms terms) {
        PlayedMarket ruled = instrument.ruled();
        if (ruled != null
                && terms.timeInForce() != TimeInForce.GTX
                && (terms.type() == OrderType.MARKET || ruled.isCrossedBy(terms.side(), terms.price()))) {
            ruled.candles().open();
        }
    }

    private OrderTerms fitted(Position position, OrderTerms terms, @Nullable Order modified) {
        return exchange.shrinksClosingOrders() ? ClosingOrders.shrunk(position, terms, modified) : terms;
    }

    private void work(Order order, MatchPlan plan) {
        Instrument instrument = order.position().holding().instrument();
        exchange.matcher().execute(instrument, plan, order.side, order);
        if (order.isOpen()) {
            restOrExpire(instrument, order);
        }
        if (exchange.shrinksClosingOrders() && order.terms().closes()) {
            for (Order displaced : ClosingOrders.displaced(order.position(), order.side)) {
                exchange.matcher().expire(displaced, ExpiryReason.REDUCE_ONLY);
            }
        }
    }

    private void restOrExpire(Instrument instrument, Order order) {
        if (order.terms().type() == OrderType.MARKET) {
            exchange.matcher().expire(order, ExpiryReason.MARKET_REMAINDER);
        } else if (order.terms().timeInForce() == TimeInForce.IOC) {
            exchange.matcher().expire(order, ExpiryReason.IOC_REMAINDER);
        } else {
            instrument.book().add(order);
            if (instrument.played != null) {
                instrument.played.queue(order);
            }
        }
    }

    private static OrderTerms checkChange(Order order, Change change) {
        Instrument instrument = order.position().holding().instrument();
        Filters filters = new Filters(instrument.contract());
        OrderTerms before = order.terms();
        filters.checkTrading();
        filters.require(change.side() == before.side(), Reject.INVALID_SIDE);
        filters.require(!change.reduceOnly() || before.closes(), Reject.NOT_REDUCE_ONLY_ORDER);
        filters.require(order.amendments() < MAX_AMENDMENTS, Reject.EXCEED_MAX_MODIFY_ORDER_LIMIT);
        OrderTerms after = priced(instrument, before.with(change.quantity(), change.price(), change.priceMatch()));
        checkSizeAndPrice(instrument, filters, after);
        if (!change.reduceOnly()) {
            filters.checkNotional(after.price(), after.quantity(), Reject.MODIFICATION_MIN_NOTIONAL);
        }
        filters.require(
                after.price().compareTo(before.price()) != 0 || after.quantity().compareTo(before.quantity()) != 0,
                Reject.SAME_ORDER);
        return after;
    }

    private static void checkSizeAndPrice(Instrument instrument, Filters filters, OrderTerms terms) {
        filters.checkQuantity(terms);
        if (terms.type() == OrderType.LIMIT) {
            filters.checkPrice(terms.price());
            filters.checkBand(
                    terms,
                    instrument.prices().mark(),
                    Reject.PRICE_HIGHER_THAN_MULTIPLIER_UP,
                    Reject.PRICE_LOWER_THAN_MULTIPLIER_DOWN);
        }
    }

    private void checkAccount(Position position, OrderTerms terms) {
        Filters filters = new Filters(position.contract());
        filters.require(
                !exchange.deliveries().isNear(position.contract())
                        || terms.quantity().compareTo(position.closableBy(terms.side())) <= 0
                        || terms.closes(),
                Reject.INVALID_OPENING_POSITION_STATUS);
        OrderFile<Order> orders = position.holding().orders();
        int maxOrders = position.contract().maxOrders();
        filters.require(!orders.isInUse(terms.clientId()), Reject.DUPLICATED_CLIENT_ORDER_ID);
        filters.require(
                terms.type() == OrderType.MARKET || maxOrders == 0 || orders.openCount() < maxOrders,
                Reject.MAX_OPEN_ORDER_EXCEEDED);
        filters.require(!terms.closes() || position.closableBy(terms.side()).signum() > 0, Reject.REDUCE_ONLY_REJECT);
    }

    /** Returns the worst price that a market order may take, having checked that the best one is no worse. */
    private static BigDecimal marketLimit(Instrument instrument, Side side) {
        PlayedMarket ruled = instrument.ruled();
        if (ruled != null) {
            new Filters(instrument.contract())
                    .require(instrument.prices().last().signum() > 0, Reject.MARKET_ORDER_REJECT);
            return ruled.takerPrice(side);
        }
        BigDecimal mark = instrument.prices().mark();
        BigDecimal reference = mark.signum() > 0
                ? mark
                : instrument.book().best(side.opposite()).price();
        BigDecimal limit = reference.multiply(
                BigDecimal.ONE.add(side.signed(instrument.contract().marketTakeBound())));
        if (!instrument.book().isCrossedBy(side, limit)) {
            throw Reject.MARKET_ORDER_REJECT.in(instrument.market());
        }
        return limit;
    }

    /** An order that adds to the exposure must pay for that, and for the loss that it would show at the mark price. */
    private static void checkMargin(
            Position position, OrderTerms terms, BigDecimal price, BigDecimal quantity, BigDecimal alreadyReserved) {
        Holding holding = position.holding();
        Contract contract = position.contract();
        BigDecimal value = contract.value(price, quantity);
        BigDecimal growth = position.exposureWith(terms.side(), value.subtract(alreadyReserved))
                .subtract(position.exposure());
        if (terms.closes() || growth.signum() <= 0) {
            return;
        }
        BigDecimal valueAtMark = contract.value(holding.instrument().prices().mark(), quantity);
        BigDecimal openLoss = valueAtMark.signum() == 0
                ? ZERO
                : contract.gain(terms.side(), value.subtract(valueAtMark)).max(ZERO);
        BigDecimal cost = Money.round(holding.marginFor(growth).add(openLoss));
        Filters filters = new Filters(contract);
        filters.require(cost.compareTo(holding.wallet().summary().available()) <= 0, Reject.MARGIN_NOT_SUFFICIENT);
        filters.require(holding.exposure().add(growth).compareTo(holding.maxValue()) <= 0, Reject.MAX_LEVERAGE_RATIO);
    }

    /** USD-M refuses an order that cannot keep its time in force; COIN-M accepts it and expires it at once. */
    private static ExpiryReason checkTimeInForce(Instrument instrument, OrderTerms terms, MatchPlan plan) {
        boolean killed =
                terms.timeInForce() == TimeInForce.FOK && plan.unfilled().signum() > 0;
        if (!killed && !wouldTakeAsPostOnly(instrument, terms)) {
            return ExpiryReason.NONE;
        }
        if (instrument.market() == Market.USDM) {
            throw (killed ? Reject.FOK_ORDER_REJECT : Reject.GTX_ORDER_REJECT).in(Market.USDM);
        }
        return killed ? ExpiryReason.FOK_NOT_FILLABLE : ExpiryReason.POST_ONLY;
    }

    private static boolean wouldTakeAsPostOnly(Instrument instrument, OrderTerms terms) {
        PlayedMarket ruled = instrument.ruled();
        return terms.timeInForce() == TimeInForce.GTX
                && (ruled == null
                        ? instrument.book().isCrossedBy(terms.side(), terms.price())
                        : ruled.isCrossedBy(terms.side(), terms.price()));
    }
}
