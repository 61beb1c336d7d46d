package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A conditional order: a trigger, and the terms of the order to place when it fires. */
public final class AlgoOrder implements Filed {
    private final long id;
    private final long time;
    private final Position position;
    private final OrderTerms terms;
    private final Trigger trigger;
    private AlgoStatus status = AlgoStatus.NEW;
    private long updateTime;
    private long triggerTime;

    /** The best price that an active trailing stop has seen. */
    private @Nullable BigDecimal extreme;

    Schedule.@Nullable Alarm expiry;

    @Nullable
    Order placed;

    @Nullable
    String rejection;

    AlgoOrder(long id, long time, Position position, OrderTerms terms, Trigger trigger) {
        this.id = id;
        this.time = time;
        this.updateTime = time;
        this.position = position;
        this.terms = terms;
        this.trigger = trigger;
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
        return status == AlgoStatus.NEW;
    }

    @Override
    public BigDecimal filled() {
        return placed == null ? ZERO : placed.filled();
    }

    /** Returns when it fires. */
    public Trigger trigger() {
        return trigger;
    }

    /** Returns its state. */
    public AlgoStatus status() {
        return status;
    }

    /** Returns when it last changed. */
    public long updateTime() {
        return updateTime;
    }

    /** Returns when it fired, or zero. */
    public long triggerTime() {
        return triggerTime;
    }

    /** Returns the order that it placed. */
    public Optional<Order> placed() {
        return Optional.ofNullable(placed);
    }

    /** Returns why its order was refused. */
    public Optional<String> rejection() {
        return Optional.ofNullable(rejection);
    }

    /** Tells whether it is a trailing stop that has begun to follow the price. */
    public boolean isActivated() {
        return extreme != null;
    }

    /** Returns the price at which it fires; for a trailing stop, as things stand. */
    public BigDecimal triggerPrice() {
        if (trigger.type() != OrderType.TRAILING_STOP_MARKET) {
            return trigger.price();
        }
        BigDecimal callback = terms.side().signed(trigger.callbackRate().movePointLeft(2));
        return (extreme == null ? trigger.activatePrice() : extreme).multiply(BigDecimal.ONE.add(callback));
    }

    /** Lets a trailing stop see a price, which may activate it or move it along. */
    void follow(BigDecimal price) {
        if (followsTo(price)) {
            extreme = price;
        }
    }

    boolean followsTo(BigDecimal price) {
        return trigger.type() == OrderType.TRAILING_STOP_MARKET
                && terms.side().accepts(price, extreme == null ? trigger.activatePrice() : extreme);
    }

    boolean firesAt(BigDecimal price) {
        return (trigger.type() != OrderType.TRAILING_STOP_MARKET || isActivated())
                && reaches(trigger.type(), terms.side(), price, triggerPrice());
    }

    /** A profit is taken at the trigger price or a better one; a stop fires at it or a worse one. */
    static boolean reaches(OrderType type, Side side, BigDecimal price, BigDecimal triggerPrice) {
        boolean takesProfit = type == OrderType.TAKE_PROFIT || type == OrderType.TAKE_PROFIT_MARKET;
        return (takesProfit ? side : side.opposite()).accepts(price, triggerPrice);
    }

    void moveTo(AlgoStatus newStatus, long now) {
        status = newStatus;
        updateTime = now;
        if (newStatus == AlgoStatus.TRIGGERING) {
            triggerTime = now;
        }
    }
}
