package io.github.binancefutures.risk;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One position, with all that could still change it.
 *
 * <p>Its size is known twice: as the exchange reported it, and as the orders' fills add up. A reply tells of a fill before the report
 * does, and only the sum moves in step with what is left of the orders. So the sum counts, and the report too if it moved to another size.
 */
final class Stake {
    private final Map<OrderKey, OrderSnapshot> orders = new LinkedHashMap<>();
    private final List<Claim> claims = new ArrayList<>();
    private BigDecimal reported = BigDecimal.ZERO;
    private BigDecimal summed = BigDecimal.ZERO;
    private boolean reportDiffers;
    private int quietChecks;

    /** What the open, ordinary orders that can add risk would still buy, and sell. */
    private BigDecimal buys = BigDecimal.ZERO;

    private BigDecimal sells = BigDecimal.ZERO;
    private int conditionalEntries;

    Collection<OrderSnapshot> orders() {
        return orders.values();
    }

    List<Claim> claims() {
        return claims;
    }

    @Nullable
    OrderSnapshot order(OrderKey key) {
        return orders.get(key);
    }

    void add(Claim claim) {
        claims.add(claim);
    }

    void remove(Claim claim) {
        claims.remove(claim);
    }

    /** Takes an order's new state, and what it has filled since the last. */
    void onOrder(OrderSnapshot order, BigDecimal filled) {
        OrderSnapshot before = order.isOpen() ? orders.put(order.key(), order) : orders.remove(order.key());
        if (before != null) {
            count(before, -1);
        }
        if (order.isOpen()) {
            count(order, 1);
        }
        if (filled.signum() > 0) {
            summed = summed.add(toward(order.side(), filled));
            reportDiffers &= !agrees();
            quietChecks = 0;
        }
    }

    void onReport(BigDecimal quantity) {
        reported = quantity;
        reportDiffers = !agrees();
        quietChecks = 0;
    }

    boolean agrees() {
        return reported.compareTo(summed) == 0;
    }

    void believeReport() {
        summed = reported;
        reportDiffers = false;
    }

    /** Believes the report at the third check in a row at which nothing has moved, and nothing is on its way. */
    void check(boolean inSync) {
        quietChecks = inSync && claims.isEmpty() ? quietChecks + 1 : 0;
        if (quietChecks > 2) {
            believeReport();
        }
    }

    boolean isEmpty() {
        return orders.isEmpty() && claims.isEmpty() && reported.signum() == 0 && summed.signum() == 0;
    }

    /**
     * Returns how large the position could get on one side. One on the other side is not set against the orders, since it can be closed
     * at any time, and they would stay.
     */
    BigDecimal reach(Side side) {
        return most(side).max(BigDecimal.ZERO).add(pending(side));
    }

    BigDecimal reach() {
        return reach(Side.BUY).max(reach(Side.SELL));
    }

    /** Returns how much of an order that trades at once would only close: the opposite position, less what others may take first. */
    BigDecimal surelyClosedBy(Side side) {
        BigDecimal held = most(side).negate();
        if (held.signum() <= 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal left = held;
        for (OrderSnapshot order : orders.values()) {
            if ((order.reduces() || neverRests(order)) && order.side().equals(side)) {
                left = left.subtract(order.quantity().signum() == 0 ? held : unfilled(order));
            }
        }
        for (Claim claim : claims) {
            if ((claim.order.reduces() || claim.order.neverRests())
                    && claim.order.side().equals(side)) {
                left = left.subtract(claim.order.quantity().signum() == 0 ? held : claim.order.quantity());
            }
        }
        return left.max(BigDecimal.ZERO);
    }

    /** Returns the largest position that there may be for an order on this side to close. Out of sync, any order may have filled. */
    BigDecimal perhapsClosedBy(Side side, boolean inSync) {
        Side held = Wire.opposite(side);
        BigDecimal size = toward(held, summed).max(inSync ? most(held) : toward(held, reported));
        if (!inSync) {
            return size.add(pending(held));
        }
        for (OrderSnapshot order : orders.values()) {
            if (order.side().equals(held) && order.type().equals(OrderType.MARKET) && !order.reduces()) {
                size = size.add(unfilled(order));
            }
        }
        for (Claim claim : claims) {
            if (claim.order.side().equals(held) && !claim.order.reduces()) {
                size = size.add(claim.order.quantity());
            }
        }
        return size;
    }

    private BigDecimal most(Side side) {
        return reportDiffers ? toward(side, summed).max(toward(side, reported)) : toward(side, summed);
    }

    private void count(OrderSnapshot order, int sign) {
        if (order.reduces()) {
            return;
        }
        BigDecimal change = sign > 0 ? unfilled(order) : unfilled(order).negate();
        if (order.isConditional()) {
            conditionalEntries += sign;
        } else if (order.side().equals(Side.BUY)) {
            buys = buys.add(change);
        } else {
            sells = sells.add(change);
        }
    }

    /** Returns what all open and unsettled orders that can add risk would trade on one side. */
    private BigDecimal pending(Side side) {
        BigDecimal sum = side.equals(Side.BUY) ? buys : sells;
        if (conditionalEntries > 0) {
            for (OrderSnapshot order : orders.values()) {
                if (order.isConditional() && order.side().equals(side) && !order.reduces() && !hasHandedOver(order)) {
                    sum = sum.add(unfilled(order));
                }
            }
        }
        for (Claim claim : claims) {
            Proposal order = claim.order;
            if (order.side().equals(side) && !order.reduces()) {
                OrderSnapshot target = orders.get(order.targetKey());
                sum = sum.add(
                        target == null
                                ? order.quantity()
                                : order.quantity().subtract(target.quantity()).max(BigDecimal.ZERO));
            }
        }
        return sum;
    }

    /** Tells whether it is a conditional order for which the order that it placed now counts. */
    private boolean hasHandedOver(OrderSnapshot order) {
        return order.triggeredKey().filter(orders::containsKey).isPresent();
    }

    private static boolean neverRests(OrderSnapshot order) {
        return order.type().equals(OrderType.MARKET)
                || (order.type().equals(OrderType.LIMIT)
                        && (order.timeInForce().equals(TimeInForce.IOC)
                                || order.timeInForce().equals(TimeInForce.FOK)));
    }

    private static BigDecimal unfilled(OrderSnapshot order) {
        return order.quantity().subtract(order.filledQuantity());
    }

    private static BigDecimal toward(Side side, BigDecimal quantity) {
        return side.equals(Side.BUY) ? quantity : quantity.negate();
    }
}
