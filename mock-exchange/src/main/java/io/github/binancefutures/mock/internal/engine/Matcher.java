package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Carries out matches, and moves the money and positions that follow from them. */
final class Matcher {
    private final Exchange exchange;

    Matcher(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Carries out a plan for an order that is not in the book, or for the outside market if there is none. */
    void execute(Instrument instrument, MatchPlan plan, Side takerSide, @Nullable Order taker) {
        if (plan.steps().isEmpty() && plan.takerExpiry() == ExpiryReason.NONE) {
            return;
        }
        Set<Position> turned = new LinkedHashSet<>();
        for (MatchPlan.Step step : plan.steps()) {
            Resting maker = step.maker();
            if (step.quantity().signum() > 0) {
                long tradeId = instrument.tape().record(maker.price, step.quantity(), takerSide);
                if (!(maker instanceof Resting.OffBook)) {
                    instrument.book().resize(maker, maker.remaining.subtract(step.quantity()));
                }
                if (maker instanceof Order order) {
                    fill(order, tradeId, step, true, turned);
                }
                if (taker != null) {
                    fill(taker, tradeId, step, false, turned);
                }
            }
            if (step.makerExpiry() != ExpiryReason.NONE && maker instanceof Order order) {
                expire(order, step.makerExpiry());
            }
        }
        instrument.tape().endTaker();
        if (taker != null && plan.takerExpiry() != ExpiryReason.NONE) {
            expire(taker, plan.takerExpiry());
        }
        turned.forEach(this::expireOrdersWithNothingToClose);
    }

    /**
     * Closes a whole position by an order of the exchange's own, outside the book.
     *
     * @param limit the price that the order shows; it fills at {@code price}
     */
    Order closeOut(Position position, Order.Cause cause, String clientId, BigDecimal limit, BigDecimal price) {
        OrderTerms terms = new OrderTerms(
                clientId,
                position.closedBy(),
                position.side(),
                OrderType.LIMIT,
                TimeInForce.IOC,
                position.amount().abs(),
                limit,
                PriceMatch.NONE,
                false,
                SelfTradePrevention.NONE,
                0);
        Order order = new Order(exchange.ids().order(), exchange.now(), position, terms);
        order.cause = cause;
        position.holding().orders().add(order);
        exchange.observer().orderChanged(order);
        execute(position.holding().instrument(), MatchPlan.atPrice(order, price), order.side, order);
        return order;
    }

    /** Ends the open orders of both kinds that act on the chosen positions of a holding. */
    void expireAll(Holding holding, Predicate<Position> chosen, ExpiryReason reason) {
        for (Order order : holding.orders().open()) {
            if (chosen.test(order.position())) {
                expire(order, reason);
            }
        }
        for (AlgoOrder order : List.copyOf(holding.instrument().waiting)) {
            if (order.position().holding().equals(holding) && chosen.test(order.position())) {
                exchange.algoDesk().moveTo(order, AlgoStatus.EXPIRED);
            }
        }
    }

    void expire(Order order, ExpiryReason reason) {
        end(order, reason == ExpiryReason.SELF_TRADE ? OrderStatus.EXPIRED_IN_MATCH : OrderStatus.EXPIRED, reason);
    }

    void cancel(Order order) {
        end(order, OrderStatus.CANCELED, ExpiryReason.NONE);
    }

    private void end(Order order, OrderStatus status, ExpiryReason reason) {
        order.position().holding().instrument().book().remove(order);
        order.end(status, reason, exchange.now());
        exchange.observer().orderChanged(order);
        retire(order);
    }

    private void fill(Order order, long tradeId, MatchPlan.Step step, boolean maker, Set<Position> turned) {
        long now = exchange.now();
        Position position = order.position();
        Holding holding = position.holding();
        BigDecimal price = step.maker().price;
        BigDecimal value = position.contract().value(price, step.quantity());
        BigDecimal rate = order.cause() == Order.Cause.LIQUIDATION
                ? ZERO
                : holding.account().commissionRate(maker);
        BigDecimal commission = Money.round(value.multiply(rate));
        int directionBefore = position.amount().signum();
        BigDecimal profit = position.trade(order.side, price, step.quantity(), commission, now);
        if (directionBefore != 0 && position.amount().signum() != directionBefore) {
            turned.add(position);
        }
        holding.instrument().positionsChanged();
        order.recordFill(step.quantity(), value, now);
        exchange.pay(
                holding,
                order.cause() == Order.Cause.DELIVERY ? "DELIVERED_SETTELMENT" : "REALIZED_PNL",
                profit,
                Long.toString(tradeId));
        exchange.pay(holding, "COMMISSION", commission.negate(), Long.toString(tradeId));
        Fill fill = new Fill(tradeId, now, order, price, step.quantity(), commission, profit, maker);
        holding.fills().add(fill);
        exchange.observer().orderFilled(fill, holding.wallet());
        if (!order.isOpen()) {
            retire(order);
        }
    }

    private void retire(Order order) {
        order.position().holding().orders().close(order);
        exchange.schedule().cancel(order.expiry);
        if (order.origin != null) {
            exchange.algoDesk().moveTo(order.origin, AlgoStatus.FINISHED);
        }
    }

    private void expireOrdersWithNothingToClose(Position position) {
        for (Order order : position.holding().orders().open()) {
            if (order.position().equals(position)
                    && order.terms().closes()
                    && position.closableBy(order.side).signum() == 0) {
                expire(order, ExpiryReason.REDUCE_ONLY);
            }
        }
    }
}
