package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The open orders, and the latest ended ones, which keep a late message from opening an order again. */
final class OrderLedger {
    /** Minutes of orders at the exchange's highest rate. */
    static final int ENDED_KEPT = 4096;

    private final ExpectedEvents expected;
    private final FillLedger fills;
    private final Consumer<OrderSnapshot> onChange;
    private final Map<OrderKey, OrderSnapshot> open = new LinkedHashMap<>();
    private final Map<OrderKey, OrderSnapshot> ended = new LinkedHashMap<>();
    private final Map<OrderKey, OrderKey> placedBy = new HashMap<>();
    private final Set<OrderKey> heardDuringPass = new HashSet<>();
    private Instant forgottenUpTo = Instant.MIN;
    private boolean established;

    OrderLedger(ExpectedEvents expected, FillLedger fills, Consumer<OrderSnapshot> onChange) {
        this.expected = expected;
        this.fills = fills;
        this.onChange = onChange;
    }

    Optional<OrderSnapshot> get(OrderKey key) {
        return Optional.ofNullable(open.getOrDefault(key, ended.get(key)));
    }

    /** Returns the open orders. Once a conditional order has placed one that is known, that stands in for it. */
    List<OrderSnapshot> open() {
        return open.values().stream()
                .filter(order -> order.triggeredKey().flatMap(this::get).isEmpty())
                .toList();
    }

    List<OrderKey> openKeys() {
        return List.copyOf(open.keySet());
    }

    /** Returns the orders that conditional ones have placed, and that have not been heard of. */
    List<OrderKey> unheardOf() {
        return placedBy.keySet().stream().filter(key -> get(key).isEmpty()).toList();
    }

    int remembered() {
        return open.size() + ended.size() + placedBy.size() + heardDuringPass.size();
    }

    /** Takes a state from an event or a reply, which may have been under way for any length of time. */
    void onNews(OrderSnapshot order) {
        if (get(order.key()).isPresent() || !order.updateTime().isBefore(forgottenUpTo)) {
            heardDuringPass.add(order.key());
            take(order, false);
        }
    }

    /** Takes a state that was just read from the exchange. */
    void onRow(OrderSnapshot order) {
        take(order, !heardDuringPass.contains(order.key()));
    }

    void beginPass() {
        heardDuringPass.clear();
    }

    void endPass() {
        established = true;
    }

    private void take(OrderSnapshot news, boolean winsTies) {
        OrderKey key = news.key();
        OrderSnapshot known = get(key).orElse(null);
        OrderSnapshot order = followed(known == null ? news : known.advancedTo(news, winsTies));
        file(order);
        expected.remove(key);
        // What an order had filled before the view was established is history.
        if (!order.isConditional()
                && (known != null || (established && order.updateTime().isAfter(forgottenUpTo)))) {
            fills.owe(
                    key,
                    order.filledQuantity().subtract(known == null ? BigDecimal.ZERO : known.filledQuantity()),
                    order.updateTime());
        }
        if (!order.equals(known)) {
            onChange.accept(order);
        }
        Optional.ofNullable(placedBy.get(key)).flatMap(this::get).ifPresent(conditional -> take(conditional, false));
    }

    private OrderSnapshot followed(OrderSnapshot order) {
        OrderKey placedKey = order.triggeredKey().orElse(null);
        if (placedKey == null) {
            return order;
        }
        Optional<OrderSnapshot> placed = get(placedKey);
        OrderSnapshot followed = placed.map(state -> order.advancedTo(order.following(state), true))
                .orElse(order);
        if (!followed.isOpen()) {
            placedBy.remove(placedKey);
        } else {
            placedBy.put(placedKey, order.key());
            if (placed.isEmpty()) {
                expected.raise(placedKey);
            }
        }
        return followed;
    }

    private void file(OrderSnapshot order) {
        if (order.isOpen()) {
            open.put(order.key(), order);
            return;
        }
        open.remove(order.key());
        heardDuringPass.remove(order.key());
        ended.put(order.key(), order);
        if (ended.size() > ENDED_KEPT) {
            OrderSnapshot oldest = ended.values().iterator().next();
            ended.remove(oldest.key());
            forgottenUpTo = Collections.max(List.of(forgottenUpTo, oldest.updateTime()));
        }
    }
}
