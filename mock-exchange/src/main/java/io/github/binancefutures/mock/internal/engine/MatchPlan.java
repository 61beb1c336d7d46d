package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What a taker would do to the book, worked out before anything changes, so that fill-or-kill can be decided. */
final class MatchPlan {
    /** Trades a quantity, which may be zero, with a maker; then ends what is left of the maker, if there is a reason. */
    record Step(Resting maker, BigDecimal quantity, ExpiryReason makerExpiry) {}

    private final List<Step> steps = new ArrayList<>();
    /** How the steps so far would change each position. */
    private final Map<Position, BigDecimal> drift = new HashMap<>();

    private BigDecimal unfilled;
    private BigDecimal wanted;
    private ExpiryReason takerExpiry = ExpiryReason.NONE;

    private MatchPlan(BigDecimal quantity) {
        unfilled = quantity;
        wanted = quantity;
    }

    static MatchPlan forOrder(Position position, OrderTerms terms, BigDecimal limit, BigDecimal quantity) {
        MatchPlan plan = new MatchPlan(quantity);
        Instrument instrument = position.holding().instrument();
        PlayedMarket ruled = instrument.ruled();
        Predicate<Resting> taker = maker -> plan.meet(maker, position, terms);
        if (ruled == null) {
            instrument.book().walk(terms.side(), limit, taker);
        } else {
            ruled.offer(terms, limit, quantity, taker);
        }
        return plan;
    }

    /** Plans a taker from outside, which trades only with accounts, but waits behind outside liquidity at its own price. */
    static MatchPlan forOutsideTrade(OrderBook book, Side side, BigDecimal price, BigDecimal quantity) {
        MatchPlan plan = new MatchPlan(quantity);
        if (!book.reachesAnOrder(side, price)) {
            return plan;
        }
        book.walkAsItLies(side, price, maker -> {
            if (maker instanceof Order) {
                plan.take(maker, plan.wanted);
            } else if (maker.price.compareTo(price) == 0) {
                plan.wanted = plan.wanted.subtract(maker.remaining);
            }
            return plan.wanted.signum() > 0;
        });
        return plan;
    }

    /** Plans a taker from outside that trades with one order. */
    static MatchPlan against(Order maker, BigDecimal quantity) {
        MatchPlan plan = new MatchPlan(quantity);
        plan.take(maker, quantity);
        return plan;
    }

    /** Plans an order's whole quantity at one price, outside the book. */
    static MatchPlan atPrice(Order taker, BigDecimal price) {
        MatchPlan plan = new MatchPlan(taker.remaining);
        plan.take(new Resting.OffBook(taker.side.opposite(), price, taker.remaining), taker.remaining);
        return plan;
    }

    List<Step> steps() {
        return steps;
    }

    BigDecimal unfilled() {
        return unfilled;
    }

    /** Returns why the rest of the taker cannot go on, if matching found a reason. */
    ExpiryReason takerExpiry() {
        return takerExpiry;
    }

    private boolean meet(Resting maker, Position position, OrderTerms terms) {
        if (maker instanceof Order order && preventsSelfTrade(order, position, terms)) {
            SelfTradePrevention mode = terms.selfTradePrevention();
            if (mode != SelfTradePrevention.EXPIRE_TAKER) {
                steps.add(new Step(maker, ZERO, ExpiryReason.SELF_TRADE));
            }
            return mode == SelfTradePrevention.EXPIRE_MAKER || stop(ExpiryReason.SELF_TRADE);
        }
        BigDecimal allowed = terms.closes() ? wanted.min(closable(position, terms.side())) : wanted;
        BigDecimal traded = take(maker, allowed);
        drift.merge(position, terms.side().signed(traded), BigDecimal::add);
        return wanted.signum() > 0 && (traded.compareTo(allowed) < 0 || stop(ExpiryReason.REDUCE_ONLY));
    }

    private BigDecimal take(Resting maker, BigDecimal most) {
        BigDecimal quantity = most.min(maker.remaining);
        ExpiryReason expiry = ExpiryReason.NONE;
        if (maker instanceof Order order) {
            BigDecimal closable = closable(order.position(), order.side);
            if (order.terms().closes() && closable.compareTo(quantity) < 0) {
                quantity = closable;
                expiry = ExpiryReason.REDUCE_ONLY;
            }
            drift.merge(order.position(), order.side.signed(quantity), BigDecimal::add);
        }
        steps.add(new Step(maker, quantity, expiry));
        unfilled = unfilled.subtract(quantity);
        wanted = wanted.subtract(quantity);
        return quantity;
    }

    private boolean stop(ExpiryReason reason) {
        takerExpiry = reason;
        return false;
    }

    private BigDecimal closable(Position position, Side side) {
        return side.opposite()
                .signed(position.amount().add(drift.getOrDefault(position, ZERO)))
                .max(ZERO);
    }

    private static boolean preventsSelfTrade(Order maker, Position position, OrderTerms terms) {
        return maker.position().holding().equals(position.holding())
                && terms.selfTradePrevention() != SelfTradePrevention.NONE
                && terms.timeInForce() != TimeInForce.FOK;
    }
}
