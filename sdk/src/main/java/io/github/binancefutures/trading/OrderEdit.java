package io.github.binancefutures.trading;

import io.github.binancefutures.model.PriceMatch;
import io.github.binancefutures.trading.internal.orders.Amendment;
import java.math.BigDecimal;

/** A new size and price for an open limit order. The order keeps its ids and goes to the back of the queue. Immutable. */
public final class OrderEdit {
    private final OrderState order;
    private final OrderRequest asLimit;

    private OrderEdit(OrderState order, OrderRequest asLimit) {
        this.order = order;
        this.asLimit = asLimit;
    }

    /**
     * Returns an edit. The quantity is the new total, with what has filled; if that is all of it, the exchange cancels the order.
     *
     * @throws IllegalArgumentException if the order is conditional, since the exchange cannot modify those
     */
    public static OrderEdit of(OrderState order, BigDecimal quantity, BigDecimal price) {
        return of(order, OrderRequest.limit(order.symbol(), order.side(), quantity, price));
    }

    /** Like {@link #of(OrderState, BigDecimal, BigDecimal)}, with a price that the exchange takes from the book. */
    public static OrderEdit of(OrderState order, BigDecimal quantity, PriceMatch priceMatch) {
        return of(order, OrderRequest.limit(order.symbol(), order.side(), quantity, priceMatch));
    }

    private static OrderEdit of(OrderState order, OrderRequest asLimit) {
        if (order.isConditional()) {
            throw new IllegalArgumentException(
                    "A conditional order cannot be modified. Place the new one, then cancel " + order + ".");
        }
        return new OrderEdit(order, order.snapshot().reduces() ? asLimit.closing() : asLimit);
    }

    /** Has the new terms rounded to the symbol's steps, as {@link SymbolRules#round} does. */
    public OrderEdit rounded() {
        return new OrderEdit(order, asLimit.rounded());
    }

    Amendment amendment() {
        return new Amendment(order.snapshot(), asLimit.ticket());
    }

    @Override
    public String toString() {
        return "OrderEdit{" + order + " to " + asLimit + "}";
    }
}
