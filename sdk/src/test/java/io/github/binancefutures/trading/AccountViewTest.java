package io.github.binancefutures.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The orders in which events, replies and snapshots can meet, which a mock cannot be told to produce. */
class AccountViewTest implements AccountListener {
    private static final Instant START = Instant.parse("2026-03-02T10:00:00Z");
    private static final String BTC = "BTCUSDT";
    private static final PositionState.Key POSITION = new PositionState.Key(BTC, PositionSide.BOTH);

    private final List<OrderState> heard = new ArrayList<>();
    private int fills;
    private final AccountView view =
            new AccountView(START, new SystemPlatform("test", InstantSource.fixed(START)).timers(), this);

    @Override
    public void onOrder(OrderState order) {
        heard.add(order);
    }

    @Override
    public void onFill(Fill fill) {
        fills++;
    }

    @Test
    void anOrderNeverGoesBackInWhateverOrderItsStatesArrive() {
        Random random = new Random(9);
        for (long id = 1; id <= 200; id++) {
            List<OrderState> states = new ArrayList<>(List.of(
                    order(id, OrderStatus.NEW, 0, 0),
                    order(id, OrderStatus.PARTIALLY_FILLED, 1, 0),
                    order(id, OrderStatus.PARTIALLY_FILLED, 1, 0),
                    order(id, OrderStatus.PARTIALLY_FILLED, 2, 5),
                    order(id, OrderStatus.CANCELED, 2, 5)));
            Collections.shuffle(states, random);
            heard.clear();

            states.forEach(random.nextBoolean() ? view.orders::onNews : view.orders::onRow);

            assertThat(heard).extracting(OrderState::filledQuantity).isSorted();
            assertThat(heard).filteredOn(order -> !order.isOpen()).containsExactly(heard.get(heard.size() - 1));
        }
        assertThat(view.orders.open()).isEmpty();
    }

    @Test
    void memoryDoesNotGrowWithEndedOrdersAndForgottenOnesStayEnded() {
        int count = 5 * OrderLedger.ENDED_KEPT;
        for (int id = 1; id <= count; id++) {
            view.orders.onNews(order(id, OrderStatus.NEW, 0, id * 100L));
            view.fills.offer(fill(id, id * 100L), false);
            view.orders.onNews(order(id, OrderStatus.FILLED, 3, id * 100L));
            if (id % 600 == 0) {
                view.beginPass();
                view.endPass(pass(id * 100L));
            }
        }
        view.orders.onNews(order(1, OrderStatus.NEW, 0, 100));
        view.fills.offer(fill(1, 100), false);

        assertThat(view.orders.remembered()).isEqualTo(OrderLedger.ENDED_KEPT);
        assertThat(view.fills.remembered()).as("two minutes of fills").isLessThanOrEqualTo(1200);
        assertThat(view.orders.open()).isEmpty();
        assertThat(fills).isEqualTo(count);
    }

    @Test
    void aSnapshotDoesNotUndoAnEventThatOvertookIt() {
        view.beginPass();
        view.positions.onEvent(POSITION, position(2), START.plusSeconds(10));

        view.positions.onRow(POSITION, position(1), START.plusSeconds(1), pass(9_000));
        view.positions.onNoOthers(Set.of(), pass(9_000));

        assertThat(view.positions.get(POSITION)).isEqualTo(position(2));
    }

    @Test
    void aLateEventDoesNotUndoASnapshot() {
        view.beginPass();
        view.positions.onRow(POSITION, position(2), START.plusSeconds(10), pass(11_000));

        view.positions.onEvent(POSITION, position(1), START.plusSeconds(1));

        assertThat(view.positions.get(POSITION)).isEqualTo(position(2));
    }

    @Test
    void aSnapshotThatMayTrailTheStreamIsBelievedOnlyLater() {
        view.positions.onEvent(POSITION, position(1), START);
        view.beginPass();

        view.positions.onNoOthers(Set.of(), pass(100));
        assertThat(view.positions.get(POSITION)).isEqualTo(position(1));
        assertThat(view.doubts.anyOverdue()).isTrue();

        view.positions.onNoOthers(Set.of(), pass(3_000));
        assertThat(view.positions.present()).isEmpty();
        assertThat(view.doubts.anyOverdue()).isFalse();
    }

    /** An entry price has 13 significant digits over REST, and fewer in an event. */
    @Test
    void anEntryPriceWithMoreDigitsIsNoDisagreement() {
        PositionState heard = new PositionState(POSITION, BigDecimal.ONE, new BigDecimal("0.33717847"));
        PositionState listed = new PositionState(POSITION, BigDecimal.ONE, new BigDecimal("0.3371784679089"));
        PositionState moved = new PositionState(POSITION, BigDecimal.ONE, new BigDecimal("0.3371784879089"));
        view.beginPass();
        view.positions.onEvent(POSITION, heard, START);

        view.positions.onRow(POSITION, listed, START, pass(100));
        assertThat(view.doubts.anyOverdue()).isFalse();

        view.positions.onRow(POSITION, moved, START.plusSeconds(1), pass(1_100));
        assertThat(view.positions.get(POSITION)).isEqualTo(moved);
    }

    private static Pass pass(long millis) {
        return new Pass(START.plusMillis(millis), true, false);
    }

    private static PositionState position(int quantity) {
        return new PositionState(POSITION, BigDecimal.valueOf(quantity), BigDecimal.TEN);
    }

    private static Fill fill(long id, long millis) {
        return Fill.builder()
                .symbol(BTC)
                .tradeId(id)
                .orderId(id)
                .quantity(BigDecimal.valueOf(3))
                .time(START.plusMillis(millis))
                .build();
    }

    private static OrderState order(long id, OrderStatus status, int filled, long millis) {
        return OrderStates.of(Order.builder()
                .symbol(BTC)
                .orderId(id)
                .clientOrderId("c" + id)
                .side(Side.BUY)
                .positionSide(PositionSide.BOTH)
                .type(OrderType.LIMIT)
                .timeInForce(TimeInForce.GTC)
                .quantity(BigDecimal.valueOf(3))
                .price(BigDecimal.TEN)
                .reduceOnly(false)
                .status(status)
                .filledQuantity(BigDecimal.valueOf(filled))
                .updateTime(START.plusMillis(millis))
                .build());
    }
}
