package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;

/** Holds conditional orders, and places their orders when they fire. Margin is checked only then. */
public final class AlgoDesk {
    private static final int MAX_OPEN_PER_MARKET = 200;

    private final Exchange exchange;

    AlgoDesk(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Accepts a conditional order, or throws the exchange's {@link Refusal}. */
    public AlgoOrder place(Holding holding, OrderTerms terms, Trigger asked) {
        Instrument instrument = holding.instrument();
        BigDecimal current = instrument.prices().watchedBy(asked.workingType());
        Filters filters = new Filters(instrument.contract());
        filters.checkTerms(holding.account(), terms, exchange.now());
        boolean trailing = asked.type() == OrderType.TRAILING_STOP_MARKET;
        Trigger trigger = trailing ? checkTrailing(filters, terms.side(), asked, current) : asked;
        if (!trailing) {
            filters.checkTriggerPrice(trigger.price());
            filters.require(
                    current.signum() == 0 || !AlgoOrder.reaches(trigger.type(), terms.side(), current, trigger.price()),
                    Reject.ORDER_WOULD_IMMEDIATELY_TRIGGER);
        }
        checkOrder(filters, terms, trigger, trailing ? trigger.activatePrice() : trigger.price());
        checkCounts(filters, holding, terms);
        filters.require(
                !trigger.closePosition() || !hasTwin(holding, terms, trigger), Reject.CLOSE_POSITION_ORDER_EXISTS);

        AlgoOrder order = new AlgoOrder(
                exchange.ids().algo(), exchange.now(), holding.position(terms.positionSide()), terms, trigger);
        fileOf(holding).add(order);
        holding.openAlgoOrders++;
        instrument.waiting.add(order);
        if (terms.timeInForce() == TimeInForce.GTD) {
            order.expiry = exchange.schedule().at(terms.goodTillDate(), () -> moveTo(order, AlgoStatus.EXPIRED));
        }
        exchange.observer().algoOrderChanged(order);
        if (current.signum() > 0) {
            follow(order, current);
        }
        return order;
    }

    /** Cancels a conditional order that has not fired. */
    public void cancel(AlgoOrder order) {
        moveTo(order, AlgoStatus.CANCELED);
    }

    /** Shows a price to the orders that watch it, oldest first. */
    void show(Instrument instrument, Prices.Sighting sighting) {
        for (AlgoOrder order : List.copyOf(instrument.waiting)) {
            if (order.isOpen() && order.trigger().workingType() == sighting.type()) {
                follow(order, sighting.price());
                if (order.firesAt(sighting.price()) && !isProtected(instrument, order)) {
                    fire(instrument, order);
                }
            }
        }
    }

    void moveTo(AlgoOrder order, AlgoStatus status) {
        if (order.isOpen()) {
            Holding holding = order.position().holding();
            fileOf(holding).close(order);
            holding.openAlgoOrders--;
            holding.instrument().waiting.remove(order);
            exchange.schedule().cancel(order.expiry);
        }
        order.moveTo(status, exchange.now());
        exchange.observer().algoOrderChanged(order);
    }

    private void follow(AlgoOrder order, BigDecimal price) {
        boolean wasActivated = order.isActivated();
        order.follow(price);
        if (order.isActivated() && !wasActivated) {
            exchange.observer().algoOrderChanged(order);
        }
    }

    private void fire(Instrument instrument, AlgoOrder order) {
        OrderTerms terms = order.terms();
        if (order.trigger().closePosition()) {
            terms = terms.with(order.position().closableBy(terms.side()), terms.price(), terms.priceMatch());
        }
        if (terms.quantity().signum() == 0) {
            moveTo(order, AlgoStatus.EXPIRED);
            return;
        }
        moveTo(order, AlgoStatus.TRIGGERING);
        try {
            exchange.orderDesk().submit(order.position().holding(), OrderDesk.priced(instrument, terms), order);
        } catch (Refusal refusal) {
            order.rejection = refusal.getMessage();
            moveTo(order, AlgoStatus.REJECTED);
        }
    }

    private static boolean isProtected(Instrument instrument, AlgoOrder order) {
        Prices prices = instrument.prices();
        BigDecimal allowedGap = prices.mark().multiply(instrument.contract().triggerProtect());
        return order.trigger().priceProtect()
                && prices.last().subtract(prices.mark()).abs().compareTo(allowedGap) > 0;
    }

    private static Trigger checkTrailing(Filters filters, Side side, Trigger asked, BigDecimal current) {
        filters.require(asked.callbackRate().signum() > 0, Reject.INVALID_PARAMETER, "callbackRate");
        if (asked.activatePrice().signum() == 0) {
            filters.require(current.signum() > 0, Reject.MANDATORY_PARAM_EMPTY_OR_MALFORMED, "activatePrice");
            return new Trigger(
                    asked.type(),
                    ZERO,
                    asked.workingType(),
                    false,
                    asked.priceProtect(),
                    current,
                    asked.callbackRate());
        }
        filters.checkTriggerPrice(asked.activatePrice());
        filters.require(
                current.signum() == 0 || !side.accepts(current, asked.activatePrice()),
                Reject.ORDER_WOULD_IMMEDIATELY_TRIGGER);
        return asked;
    }

    private static void checkOrder(Filters filters, OrderTerms terms, Trigger trigger, BigDecimal expectedPrice) {
        if (trigger.closePosition()) {
            filters.require(terms.closes(), Reject.OPTIONAL_PARAMS_BAD_COMBO);
            return;
        }
        filters.checkQuantity(terms);
        boolean hasPrice = terms.type() == OrderType.LIMIT && terms.priceMatch() == PriceMatch.NONE;
        if (hasPrice) {
            filters.checkPrice(terms.price());
            filters.checkBand(
                    terms,
                    expectedPrice,
                    Reject.PRICE_HIGHER_THAN_STOP_MULTIPLIER_UP,
                    Reject.PRICE_LOWER_THAN_STOP_MULTIPLIER_DOWN);
        }
        if (!terms.closes()) {
            filters.checkNotional(hasPrice ? terms.price() : expectedPrice, terms.quantity(), Reject.MIN_NOTIONAL);
        }
    }

    private static void checkCounts(Filters filters, Holding holding, OrderTerms terms) {
        int maxPerSymbol = holding.instrument().contract().maxAlgoOrders();
        filters.require(!fileOf(holding).isInUse(terms.clientId()), Reject.DUPLICATED_CLIENT_ORDER_ID);
        filters.require(
                fileOf(holding).openCount() < MAX_OPEN_PER_MARKET
                        && (maxPerSymbol == 0 || holding.openAlgoOrders < maxPerSymbol),
                Reject.MAX_STOP_ORDER_EXCEEDED);
    }

    /** Tells whether an open order of the same type and side already closes that whole position. */
    private static boolean hasTwin(Holding holding, OrderTerms terms, Trigger trigger) {
        Position position = holding.position(terms.positionSide());
        return fileOf(holding).open().stream()
                .anyMatch(open -> open.trigger().closePosition()
                        && open.position().equals(position)
                        && open.terms().side() == terms.side()
                        && open.trigger().type() == trigger.type());
    }

    private static OrderFile<AlgoOrder> fileOf(Holding holding) {
        return holding.account().in(holding.market()).algoOrders();
    }
}
