package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The latest modifications that this client knows to be done, so that none of them is taken for one whose reply is lost. */
final class RecentAmendments {
    private static final int ORDERS_KEPT = 256;
    private static final int KEPT_OF_AN_ORDER = 16;

    private final Map<OrderKey, Deque<OrderSnapshot>> byOrder = new LinkedHashMap<>(16, 0.75f, true);

    synchronized void note(OrderSnapshot amended) {
        Deque<OrderSnapshot> states = byOrder.computeIfAbsent(amended.key(), absent -> new ArrayDeque<>());
        states.add(amended);
        if (states.size() > KEPT_OF_AN_ORDER) {
            states.remove();
        }
        if (byOrder.size() > ORDERS_KEPT) {
            byOrder.remove(byOrder.keySet().iterator().next());
        }
    }

    /** Returns the order as each of them left it. */
    synchronized List<OrderSnapshot> of(OrderKey order) {
        Deque<OrderSnapshot> states = byOrder.get(order);
        return states == null ? List.of() : List.copyOf(states);
    }
}
