package io.github.binancefutures.trading;

import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An ordinary or conditional order at one moment, whether that was learnt from a reply, a lookup or an event. Immutable.
 *
 * <p>A conditional order is {@code NEW} while it waits. Once it has triggered, it takes its status and fills from the ordinary order that
 * it placed, and ends when that does.
 */
public final class OrderState {
    private final OrderSnapshot snapshot;

    OrderState(OrderSnapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Returns the symbol. */
    public String symbol() {
        return snapshot.symbol();
    }

    /** Returns the exchange's id: the order id, or the algo id of a conditional order. The two kinds of id must not be mixed. */
    public long id() {
        return snapshot.id();
    }

    /** Tells whether it is a stop, a take-profit or a trailing stop. */
    public boolean isConditional() {
        return snapshot.isConditional();
    }

    /** Returns the id that its sender gave it. Orders that have ended may share one. */
    public String clientOrderId() {
        return snapshot.clientOrderId();
    }

    /** Returns whether it buys or sells. */
    public Side side() {
        return snapshot.side();
    }

    /** Returns {@code BOTH} in one-way mode, and otherwise the position that it belongs to. */
    public PositionSide positionSide() {
        return snapshot.positionSide();
    }

    /** Returns its type. */
    public OrderType type() {
        return snapshot.type();
    }

    /** Returns how long it stays in the book. */
    public TimeInForce timeInForce() {
        return snapshot.timeInForce();
    }

    /** Returns its size, in the base asset on USD-M and in contracts on COIN-M; zero if it closes the whole position. */
    public BigDecimal quantity() {
        return snapshot.quantity();
    }

    /** Returns its limit price; empty if it trades at the market. */
    public Optional<BigDecimal> price() {
        return snapshot.price();
    }

    /** Returns the price at which a conditional order fires. */
    public Optional<BigDecimal> triggerPrice() {
        return snapshot.triggerPrice();
    }

    /** Tells whether it can only make a position smaller. */
    public boolean reduceOnly() {
        return snapshot.reduceOnly();
    }

    /** Returns where it stands. */
    public OrderStatus status() {
        return snapshot.status();
    }

    /** Tells whether it may still trade. A status that this version does not know counts as open while anything is unfilled. */
    public boolean isOpen() {
        return snapshot.isOpen();
    }

    /** Returns how much has traded. */
    public BigDecimal filledQuantity() {
        return snapshot.filledQuantity();
    }

    /**
     * Returns the average price of its fills. The reply to a change does not have it. {@link AccountTracker#whenEnded} and
     * {@link Trading#find} do, and {@link AccountListener#onFill} gives each fill's price.
     */
    public Optional<BigDecimal> averagePrice() {
        return snapshot.averagePrice();
    }

    /** Tells whether it is a conditional order whose condition has been met. */
    public boolean isTriggered() {
        return snapshot.isTriggered();
    }

    /** Returns the id of the ordinary order that a conditional order placed. Its fills carry that id. */
    public Optional<Long> triggeredOrderId() {
        return snapshot.triggeredOrderId();
    }

    /** Returns when it last changed, on the exchange's clock. */
    public Instant updateTime() {
        return snapshot.updateTime();
    }

    /** Returns the exchange's last word on it as wire JSON: an order or a conditional order, or the event that stood in for one. */
    public String toJson() {
        return snapshot.toJson();
    }

    /** Tells whether the other is the same order, at this moment or any other. */
    public boolean isSameOrder(OrderState other) {
        return snapshot.isSameOrder(other.snapshot);
    }

    /** Tells whether the other is the same order with the same status, size, price, filled quantity and trigger. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderState order && snapshot.equals(order.snapshot);
    }

    @Override
    public int hashCode() {
        return snapshot.hashCode();
    }

    @Override
    public String toString() {
        return snapshot.toString();
    }

    OrderSnapshot snapshot() {
        return snapshot;
    }

    static List<OrderState> of(List<OrderSnapshot> orders) {
        return orders.stream().map(OrderState::new).toList();
    }
}
