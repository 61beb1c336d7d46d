package io.github.binancefutures.trading.internal;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Trading;
import java.util.Map;

/** Forwards to what is now public, until its last callers have moved. */
public final class TradingAccess {
    private TradingAccess() {}

    public static TradingAccess get() {
        return new TradingAccess();
    }

    public Trading trading(ClientContext context) {
        return new Trading(context);
    }

    public OrderRequest parse(OperationRegistry operations, Map<String, String> text) {
        return OrderRequest.parse(operations.market(), text);
    }

    public String toWire(OrderState order) {
        return order.toJson();
    }
}
