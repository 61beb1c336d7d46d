package io.github.binancefutures.conformance.trading;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.trading.AccountListener;
import io.github.binancefutures.trading.OrderState;
import java.io.IOException;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;

/** What the trackers told their listener. Safe for concurrent use. */
final class Heard implements AccountListener {
    final Queue<Fill> fills = new ConcurrentLinkedQueue<>();
    final Map<Answers.Id, OrderState> orders = new ConcurrentHashMap<>();
    final Queue<String> stepsBack = new ConcurrentLinkedQueue<>();
    final LongAdder timesOutOfSync = new LongAdder();

    @Override
    public void onFill(Fill fill) {
        fills.add(fill);
        if (fill.tradeId() % 500 == 0) {
            Heard.<RuntimeException>throwUnchecked(new IOException("as a listener in Kotlin may"));
        }
    }

    @Override
    public void onOrder(OrderState order) {
        OrderState before = orders.put(Answers.Id.of(order), order);
        if (before != null && (!before.isOpen() || before.filledQuantity().compareTo(order.filledQuantity()) > 0)) {
            stepsBack.add(before + " became " + order);
        }
    }

    @Override
    public void onSync(boolean inSync) {
        if (!inSync) {
            timesOutOfSync.increment();
        }
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwUnchecked(Throwable checked) throws T {
        throw (T) checked;
    }
}
