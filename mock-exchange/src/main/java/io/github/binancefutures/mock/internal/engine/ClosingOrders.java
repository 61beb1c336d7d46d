package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds the orders that may only close a position to its size. They rank by price, then time, with a market order
 * first, and each has the room that those ahead of it leave.
 */
final class ClosingOrders {
    private ClosingOrders() {}

    /**
     * Returns an order's terms with no more quantity than there is room for, or throws the refusal if there is none.
     *
     * @param modified the order that takes these terms, if it is not a new one
     */
    static OrderTerms shrunk(Position position, OrderTerms terms, @Nullable Order modified) {
        if (!terms.closes()) {
            return terms;
        }
        BigDecimal room = position.closableBy(terms.side());
        if (terms.type() == OrderType.LIMIT) {
            for (Order other : ranked(position, terms.side())) {
                if (!other.equals(modified) && terms.side().accepts(terms.price(), other.price)) {
                    room = room.subtract(other.remaining);
                }
            }
        }
        if (room.signum() <= 0) {
            throw Reject.REDUCE_ONLY_REJECT.in(position.contract().market());
        }
        BigDecimal most = modified == null ? room : room.add(modified.filled());
        return terms.with(terms.quantity().min(most), terms.price(), terms.priceMatch());
    }

    /** Returns the open orders of one side for which those ahead of them leave no room at all. */
    static List<Order> displaced(Position position, Side side) {
        List<Order> displaced = new ArrayList<>();
        BigDecimal room = position.closableBy(side);
        for (Order order : ranked(position, side)) {
            if (room.signum() <= 0) {
                displaced.add(order);
            }
            room = room.subtract(order.remaining);
        }
        return displaced;
    }

    private static List<Order> ranked(Position position, Side side) {
        return position.holding().orders().open().stream()
                .filter(order -> order.position().equals(position)
                        && order.side == side
                        && order.terms().closes())
                .sorted(Comparator.comparing(order -> side.opposite().signed(order.price)))
                .toList();
    }
}
