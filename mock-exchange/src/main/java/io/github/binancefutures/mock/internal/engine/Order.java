package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A limit or market order that the exchange has accepted. */
public final class Order extends Resting implements Filed {
    /** Who placed an order: its account, or the exchange for one of two reasons. */
    public enum Cause {
        ACCOUNT,
        LIQUIDATION,
        DELIVERY
    }

    private final long id;
    private final long time;
    private final Position position;
    private OrderTerms terms;
    private OrderStatus status = OrderStatus.NEW;
    private ExpiryReason expiryReason = ExpiryReason.NONE;
    private BigDecimal filled = ZERO;
    private BigDecimal filledValue = ZERO;
    private BigDecimal reserved = ZERO;
    private long updateTime;
    private int amendments;

    Schedule.@Nullable Alarm expiry;
    Cause cause = Cause.ACCOUNT;
    /** In a market that plays, the outside quantity that must trade at its price before it does. */
    BigDecimal queueAhead = ZERO;

    /** The conditional order that placed this one. */
    @Nullable
    AlgoOrder origin;

    Order(long id, long time, Position position, OrderTerms terms) {
        super(terms.side(), terms.price(), terms.quantity());
        this.id = id;
        this.time = time;
        this.updateTime = time;
        this.position = position;
        this.terms = terms;
        reserve();
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public long time() {
        return time;
    }

    @Override
    public OrderTerms terms() {
        return terms;
    }

    @Override
    public Position position() {
        return position;
    }

    @Override
    public boolean isOpen() {
        return status == OrderStatus.NEW || status == OrderStatus.PARTIALLY_FILLED;
    }

    @Override
    public BigDecimal filled() {
        return filled;
    }

    /** Tells whether it is shown as reduce-only, which the exchange's own orders never are. */
    public boolean isReduceOnly() {
        return cause == Cause.ACCOUNT && terms.closes();
    }

    /** Returns who placed it. */
    public Cause cause() {
        return cause;
    }

    /** Returns its type, or that of the conditional order which placed it. */
    public OrderType originalType() {
        return origin == null ? terms.type() : origin.trigger().type();
    }

    /** Returns its state. */
    public OrderStatus status() {
        return status;
    }

    /** Returns why the exchange ended it, if it did. */
    public ExpiryReason expiryReason() {
        return expiryReason;
    }

    /** Returns the value of its fills, in the margin asset. */
    public BigDecimal filledValue() {
        return filledValue;
    }

    /** Returns the average price of its fills, or zero. */
    public BigDecimal averagePrice() {
        return position.contract().priceAt(filledValue, filled);
    }

    /** Returns when it last changed. */
    public long updateTime() {
        return updateTime;
    }

    int amendments() {
        return amendments;
    }

    /** Returns the value of what is still open, at the order's price. */
    BigDecimal reserved() {
        return reserved;
    }

    void recordFill(BigDecimal quantity, BigDecimal value, long now) {
        filled = filled.add(quantity);
        filledValue = filledValue.add(value);
        remaining = terms.quantity().subtract(filled);
        status = remaining.signum() == 0 ? OrderStatus.FILLED : OrderStatus.PARTIALLY_FILLED;
        updateTime = now;
        reserve();
    }

    /** Changes the terms of an order that has been taken out of the book. */
    void amend(OrderTerms newTerms, long now) {
        terms = newTerms;
        price = newTerms.price();
        remaining = newTerms.quantity().subtract(filled);
        amendments++;
        updateTime = now;
        reserve();
    }

    void end(OrderStatus finalStatus, ExpiryReason reason, long now) {
        status = finalStatus;
        expiryReason = reason;
        updateTime = now;
        reserve();
    }

    private void reserve() {
        BigDecimal value = isOpen() ? position.contract().value(price, remaining) : ZERO;
        position.addOrderValue(terms, value.subtract(reserved));
        reserved = value;
    }
}
