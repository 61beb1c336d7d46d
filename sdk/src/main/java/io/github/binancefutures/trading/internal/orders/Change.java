package io.github.binancefutures.trading.internal.orders;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What one request asks for, as far as it takes to tell afterwards whether it was done.
 *
 * @param orderId the order that is modified or cancelled. For a placement, the latest earlier order with the same client id, zero if none
 *     is known, or {@link #FRESH_ID}
 * @param quantity the new quantity of a modification, otherwise zero
 * @param price the new price of a modification; zero if it is taken from the book, and for other changes
 * @param target the order to modify or cancel as the caller knew it. It is not stored with the change
 * @param reduces whether the order can only reduce a position. It is not stored either
 */
public record Change(
        Action action,
        String symbol,
        String clientOrderId,
        long orderId,
        BigDecimal quantity,
        BigDecimal price,
        @Nullable OrderSnapshot target,
        boolean reduces) {
    /** The client id was made for this request, so any order that has it is the one. */
    public static final long FRESH_ID = -1;

    public Change(
            Action action, String symbol, String clientOrderId, long orderId, BigDecimal quantity, BigDecimal price) {
        this(action, symbol, clientOrderId, orderId, quantity, price, null, false);
    }

    public static Change of(Action action, String symbol, String clientOrderId, long orderId) {
        return new Change(action, symbol, clientOrderId, orderId, BigDecimal.ZERO, BigDecimal.ZERO);
    }

    public Change about(OrderSnapshot order) {
        return new Change(action, symbol, clientOrderId, orderId, quantity, price, order, order.reduces());
    }

    public Change reducing(boolean onlyReduces) {
        return new Change(action, symbol, clientOrderId, orderId, quantity, price, target, onlyReduces);
    }

    /** Tells whether it is a cancel, or about an order that can only reduce a position. Nothing of ours may hold those up. */
    public boolean isWayOut() {
        return reduces || action.cancels();
    }

    public OrderKey key() {
        return new OrderKey(symbol, action.isConditional(), orderId);
    }
}
