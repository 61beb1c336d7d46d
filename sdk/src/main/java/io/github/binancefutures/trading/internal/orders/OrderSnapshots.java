package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.model.AlgoChange;
import io.github.binancefutures.model.AlgoOrder;
import io.github.binancefutures.model.AlgoStatus;
import io.github.binancefutures.model.AlgoUpdate;
import io.github.binancefutures.model.ExecutionType;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.OrderChange;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.OrderUpdate;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot.Origin;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot.Progress;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot.Terms;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot.Trigger;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** Reads an {@link OrderSnapshot} from each form in which the exchange reports an order. */
public final class OrderSnapshots {
    private static final Set<AlgoStatus> FIRED =
            Set.of(AlgoStatus.TRIGGERING, AlgoStatus.TRIGGERED, AlgoStatus.FINISHED, AlgoStatus.REJECTED);

    private OrderSnapshots() {}

    public static OrderSnapshot of(Order order) {
        return of(order, false);
    }

    public static OrderSnapshot ofAmended(Order order) {
        return of(order, true);
    }

    public static OrderSnapshot of(AlgoOrder order) {
        Trigger trigger = new Trigger(
                FIRED.contains(order.status()), order.actualOrderId().orElse(0L));
        return new OrderSnapshot(
                new OrderKey(order.symbol(), true, order.algoId()),
                new Terms(
                        order.clientAlgoId(),
                        order.side(),
                        order.positionSide(),
                        order.type(),
                        order.timeInForce(),
                        order.quantity(),
                        order.price(),
                        order.triggerPrice(),
                        order.reduceOnly() || order.closePosition()),
                progress(order.status(), trigger, order.actualQuantity(), order.quantity(), order.updateTime()),
                trigger,
                new Origin(order, order.createTime(), false));
    }

    /** Returns the order that an event is about, if it is about one. */
    public static Optional<OrderSnapshot> in(UserEvent event) {
        if (event instanceof OrderUpdate update) {
            return Optional.of(of(update.order()));
        }
        return event instanceof AlgoUpdate update
                ? Optional.of(of(update.order(), update.transactionTime()))
                : Optional.empty();
    }

    private static OrderSnapshot of(Order order, boolean amendment) {
        return new OrderSnapshot(
                new OrderKey(order.symbol(), false, order.orderId()),
                new Terms(
                        order.clientOrderId(),
                        order.side(),
                        order.positionSide(),
                        order.type(),
                        order.timeInForce(),
                        order.quantity(),
                        order.price(),
                        BigDecimal.ZERO,
                        order.reduceOnly()),
                new Progress(
                        order.status(),
                        order.filledQuantity(),
                        order.averagePrice().orElse(null),
                        order.updateTime()),
                Trigger.NONE,
                new Origin(order, order.createTime().orElse(null), amendment));
    }

    private static OrderSnapshot of(OrderChange order) {
        ExecutionType cause = order.executionType();
        return new OrderSnapshot(
                new OrderKey(order.symbol(), false, order.orderId()),
                new Terms(
                        order.clientOrderId(),
                        order.side(),
                        order.positionSide(),
                        order.type(),
                        order.timeInForce(),
                        order.quantity(),
                        order.price(),
                        BigDecimal.ZERO,
                        order.reduceOnly()),
                new Progress(
                        order.status(),
                        order.filledQuantity(),
                        order.averagePrice().orElse(null),
                        order.tradeTime()),
                Trigger.NONE,
                new Origin(
                        order,
                        cause.equals(ExecutionType.NEW) ? order.tradeTime() : null,
                        cause.equals(ExecutionType.AMENDMENT)));
    }

    private static OrderSnapshot of(AlgoChange order, Instant time) {
        Trigger trigger = new Trigger(
                FIRED.contains(order.status()), order.actualOrderId().orElse(0L));
        // A trailing stop is announced as new a second time, when it activates.
        boolean created =
                order.status().equals(AlgoStatus.NEW) && !order.activated().orElse(false);
        return new OrderSnapshot(
                new OrderKey(order.symbol(), true, order.algoId()),
                new Terms(
                        order.clientAlgoId(),
                        order.side(),
                        order.positionSide(),
                        order.type(),
                        order.timeInForce(),
                        order.quantity(),
                        order.price(),
                        order.triggerPrice(),
                        order.reduceOnly() || order.closePosition()),
                progress(order.status(), trigger, order.actualQuantity(), order.quantity(), time),
                trigger,
                new Origin(order, created ? time : null, false));
    }

    /** "Finished" does not say filled or cancelled, so the order that was placed has the last word wherever it is named. */
    private static Progress progress(
            AlgoStatus status, Trigger trigger, Optional<BigDecimal> traded, BigDecimal quantity, Instant time) {
        if (status.equals(AlgoStatus.FINISHED) && trigger.orderId() == 0) {
            BigDecimal filled = traded.orElse(BigDecimal.ZERO);
            boolean whole = filled.signum() > 0 && filled.compareTo(quantity) >= 0;
            return new Progress(whole ? OrderStatus.FILLED : OrderStatus.CANCELED, filled, null, time);
        }
        boolean working = (trigger.fired() || trigger.orderId() > 0) && !status.equals(AlgoStatus.REJECTED);
        return new Progress(working ? OrderStatus.NEW : OrderStatus.of(status.value()), BigDecimal.ZERO, null, time);
    }
}
