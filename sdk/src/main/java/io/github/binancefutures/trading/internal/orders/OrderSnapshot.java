package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.model.AlgoOrder;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.runtime.internal.model.Model;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An ordinary or conditional order at one moment. A conditional one that has fired has the progress of the order that it placed. */
public final class OrderSnapshot {
    private static final Set<OrderStatus> ENDINGS = Set.of(
            OrderStatus.FILLED,
            OrderStatus.CANCELED,
            OrderStatus.EXPIRED,
            OrderStatus.EXPIRED_IN_MATCH,
            OrderStatus.REJECTED);

    /** What the order asks for. A price that does not apply is zero, as on the wire. */
    record Terms(
            String clientOrderId,
            Side side,
            PositionSide positionSide,
            OrderType type,
            TimeInForce timeInForce,
            BigDecimal quantity,
            BigDecimal price,
            BigDecimal triggerPrice,
            boolean reduceOnly) {}

    /** How far it has come. */
    record Progress(
            OrderStatus status, BigDecimal filled, @Nullable BigDecimal averagePrice, Instant time) {}

    /** Whether a conditional order has fired, and the id of the order that it placed, or zero. */
    record Trigger(boolean fired, long orderId) {
        static final Trigger NONE = new Trigger(false, 0);
    }

    /** Where this state came from, and what that source alone can tell. */
    record Origin(Model source, @Nullable Instant createTime, boolean amendment) {}

    private final OrderKey key;
    private final Terms terms;
    private final Progress progress;
    private final Trigger trigger;
    private final Origin origin;

    OrderSnapshot(OrderKey key, Terms terms, Progress progress, Trigger trigger, Origin origin) {
        this.key = key;
        this.terms = terms;
        this.progress = progress;
        this.trigger = trigger;
        this.origin = origin;
    }

    public String symbol() {
        return key.symbol();
    }

    public long id() {
        return key.id();
    }

    public boolean isConditional() {
        return key.conditional();
    }

    public String clientOrderId() {
        return terms.clientOrderId();
    }

    public Side side() {
        return terms.side();
    }

    public PositionSide positionSide() {
        return terms.positionSide();
    }

    public OrderType type() {
        return terms.type();
    }

    public TimeInForce timeInForce() {
        return terms.timeInForce();
    }

    public BigDecimal quantity() {
        return terms.quantity();
    }

    public Optional<BigDecimal> price() {
        return Optional.of(terms.price()).filter(price -> price.signum() > 0);
    }

    public Optional<BigDecimal> triggerPrice() {
        return Optional.of(terms.triggerPrice()).filter(price -> price.signum() > 0);
    }

    public boolean reduceOnly() {
        return terms.reduceOnly();
    }

    /** Tells whether it can only make a position smaller, in either position mode. */
    public boolean reduces() {
        return reduceOnly() || Wire.closedBy(side()).equals(positionSide());
    }

    public boolean hasFill(Fill fill) {
        return fill.symbol().equals(symbol()) && fill.orderId() == (isConditional() ? trigger.orderId() : id());
    }

    /** Returns which price a conditional order watches, if its source says. */
    public Optional<WorkingType> workingType() {
        return origin.source() instanceof AlgoOrder order ? Optional.of(order.workingType()) : Optional.empty();
    }

    /** Tells whether it comes from the reply to a modification, or the event about one. */
    public boolean isJustAmended() {
        return origin.amendment();
    }

    public OrderStatus status() {
        return progress.status();
    }

    /** A status that this version does not know counts as open while anything is unfilled. */
    public boolean isOpen() {
        boolean allFilled =
                !isConditional() && quantity().signum() > 0 && filledQuantity().compareTo(quantity()) >= 0;
        return !ENDINGS.contains(status()) && !allFilled;
    }

    public BigDecimal filledQuantity() {
        return progress.filled();
    }

    public Optional<BigDecimal> averagePrice() {
        return Optional.ofNullable(progress.averagePrice());
    }

    public boolean isTriggered() {
        return trigger.fired();
    }

    public Optional<Long> triggeredOrderId() {
        return trigger.orderId() > 0 ? Optional.of(trigger.orderId()) : Optional.empty();
    }

    public Instant updateTime() {
        return progress.time();
    }

    public boolean isSameOrder(OrderSnapshot other) {
        return key.equals(other.key);
    }

    /** Tells whether the other is the same order with the same status, size, price, filled quantity and trigger. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OrderSnapshot order
                && key.equals(order.key)
                && status().equals(order.status())
                && hasTerms(order.quantity(), order.terms.price())
                && filledQuantity().compareTo(order.filledQuantity()) == 0
                && trigger.equals(order.trigger);
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, status(), trigger);
    }

    @Override
    public String toString() {
        return symbol() + " " + type().value() + " " + side().value() + " " + Wire.number(quantity())
                + price().map(price -> " at " + Wire.number(price)).orElse("")
                + triggerPrice().map(price -> " on " + Wire.number(price)).orElse("")
                + " (" + (isConditional() ? "algo id " : "id ") + id() + ", client id " + clientOrderId() + ", "
                + status().value()
                + (isTriggered() ? ", triggered" : "") + ", filled " + Wire.number(filledQuantity()) + ")";
    }

    public OrderKey key() {
        return key;
    }

    public Optional<OrderKey> triggeredKey() {
        return triggeredOrderId().map(id -> new OrderKey(symbol(), false, id));
    }

    public Optional<Instant> createTime() {
        return Optional.ofNullable(origin.createTime());
    }

    public String toJson() {
        return write(origin.source().getClass(), origin.source());
    }

    public boolean hasTerms(BigDecimal quantity, BigDecimal price) {
        return terms.quantity().compareTo(quantity) == 0 && terms.price().compareTo(price) == 0;
    }

    public OrderSnapshot cancelledAt(Instant time) {
        return new OrderSnapshot(
                key,
                terms,
                new Progress(OrderStatus.CANCELED, filledQuantity(), progress.averagePrice(), time),
                trigger,
                origin);
    }

    /** Returns this conditional order with the progress of the order that it placed. */
    public OrderSnapshot following(OrderSnapshot placed) {
        return new OrderSnapshot(key, terms, placed.progress, new Trigger(true, placed.id()), origin);
    }

    /**
     * Returns the later of two states of one order, with what only the earlier one knew. An ended order never opens again, and what has
     * filled never shrinks.
     *
     * @param winsTies whether the other state is known to be the later one if their times are equal
     */
    public OrderSnapshot advancedTo(OrderSnapshot other, boolean winsTies) {
        boolean advances = isBehind(other, winsTies || other.origin.amendment());
        OrderSnapshot later = advances ? other : this;
        OrderSnapshot earlier = advances ? this : other;
        Progress best = later.progress;
        if (best.averagePrice() == null && best.filled().compareTo(earlier.filledQuantity()) == 0) {
            best = new Progress(best.status(), best.filled(), earlier.progress.averagePrice(), best.time());
        }
        return new OrderSnapshot(
                key,
                later.terms,
                best,
                new Trigger(isTriggered() || other.isTriggered(), Math.max(trigger.orderId(), other.trigger.orderId())),
                new Origin(
                        later.origin.source(),
                        createTime().or(other::createTime).orElse(null),
                        false));
    }

    private boolean isBehind(OrderSnapshot other, boolean winsTies) {
        int byFills = other.filledQuantity().compareTo(filledQuantity());
        if (!isOpen() || byFills < 0) {
            return false;
        }
        int byTime = other.updateTime().compareTo(updateTime());
        return byFills > 0 || !other.isOpen() || byTime > 0 || (byTime == 0 && winsTies);
    }

    private static <M extends Model> String write(Class<M> type, Model model) {
        return Json.write(Codecs.of(type), type.cast(model));
    }
}
