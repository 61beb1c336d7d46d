package io.github.binancefutures.risk;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** Picks out the fills of the exchange's own orders. A fill does not name its order's client id, and either may be heard of first. */
final class ForcedFills {
    private static final int KEPT = 4096;

    private final BiConsumer<Fill, ForcedClose> taker;
    private final Map<OrderKey, ForcedClose> forced = new LinkedHashMap<>();
    private final Deque<Fill> unclaimed = new ArrayDeque<>();

    ForcedFills(BiConsumer<Fill, ForcedClose> taker) {
        this.taker = taker;
    }

    void onFill(Fill fill) {
        ForcedClose cause = forced.get(orderOf(fill));
        if (cause != null) {
            taker.accept(fill, cause);
            return;
        }
        unclaimed.addLast(fill);
        if (unclaimed.size() > KEPT) {
            unclaimed.removeFirst();
        }
    }

    void onOrder(OrderSnapshot order) {
        ForcedClose cause = ForcedClose.of(order.clientOrderId()).orElse(null);
        if (cause == null || forced.put(order.key(), cause) != null) {
            return;
        }
        if (forced.size() > KEPT) {
            forced.remove(forced.keySet().iterator().next());
        }
        unclaimed.stream().filter(fill -> orderOf(fill).equals(order.key())).forEach(fill -> taker.accept(fill, cause));
    }

    private static OrderKey orderOf(Fill fill) {
        return new OrderKey(fill.symbol(), false, fill.orderId());
    }
}
