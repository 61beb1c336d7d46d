package io.github.binancefutures.trading.internal.tracking;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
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
class AccountViewTest implements AccountChanges {
    private static final Instant START = Instant.parse("2026-03-02T10:00:00Z");
    private static final String BTC = "BTCUSDT";
    private static final PositionSnapshot.Key POSITION = new PositionSnapshot.Key(BTC, PositionSide.BOTH);

    private final List<OrderSnapshot> heard = new ArrayList<>();
    private int fills;
    private final AccountView view =
            new AccountView(START, new SystemPlatform("test", InstantSource.fixed(START)).timers(), this);

    @Override
    public void onOrder(OrderSnapshot order) {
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
            List<OrderSnapshot> states = new ArrayList<>(List.of(
                    order(id, OrderStatus.NEW, 0, 0),
                    order(id, OrderStatus.PARTIALLY_FILLED, 1, 0),
                    order(id, OrderStatus.PARTIALLY_FILLED, 1, 0),
                    order(id, OrderStatus.PARTIALLY_FILLED, 2, 5),
                    order(id, OrderStatus.CANCELED, 2, 5)));
            Collections.shuffle(states, random);
            heard.clear();

            states.forEach(random.nextBoolean() ? view.orders::onNews : view.orders::onRow);

            assertThat(heard).extracting(OrderSnapshot::filledQuantity).isSorted();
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
        assertThat(view.expected.anyOverdue()).isTrue();

        view.positions.onNoOthers(Set.of(), pass(3_000));
        assertThat(view.positions.present()).isEmpty();
        assertThat(view.expected.anyOverdue()).isFalse();
    }

    /** An entry price has 13 significant digits over REST, and fewer in an event. */
    @Test
    void anEntryPriceWithMoreDigitsIsNoDisagreement() {
        PositionSnapshot heard = new PositionSnapshot(POSITION, BigDecimal.ONE, new BigDecimal("0.33717847"));
        PositionSnapshot listed = new PositionSnapshot(POSITION, BigDecimal.ONE, new BigDecimal("0.3371784679089"));
        PositionSnapshot moved = new PositionSnapshot(POSITION, BigDecimal.ONE, new BigDecimal("0.3371784879089"));
        view.beginPass();
        view.positions.onEvent(POSITION, heard, START);

        view.positions.onRow(POSITION, listed, START, pass(100));
        assertThat(view.expected.anyOverdue()).isFalse();

        view.positions.onRow(POSITION, moved, START.plusSeconds(1), pass(1_100));
        assertThat(view.positions.get(POSITION)).isEqualTo(moved);
    }

    private static Reconciliation pass(long millis) {
        return new Reconciliation(START.plusMillis(millis), true, false);
    }

    private static PositionSnapshot position(int quantity) {
        return new PositionSnapshot(POSITION, BigDecimal.valueOf(quantity), BigDecimal.TEN);
    }

    private static Fill fill(long id, long millis) {
        return Fill.builder()
                .symbol(BTC)
                .side(Side.BUY)
                .tradeId(id)
                .orderId(id)
                .quantity(BigDecimal.valueOf(3))
                .time(START.plusMillis(millis))
                .build();
    }

    private static OrderSnapshot order(long id, OrderStatus status, int filled, long millis) {
        return OrderSnapshots.of(Order.builder()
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
