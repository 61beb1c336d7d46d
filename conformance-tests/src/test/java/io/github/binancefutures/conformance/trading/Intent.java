package io.github.binancefutures.conformance.trading;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** One order that the bot means to place exactly once. Without a client id, the SDK makes one. */
record Intent(
        Market market,
        String symbol,
        Side side,
        OrderType type,
        BigDecimal quantity,
        BigDecimal price,
        @Nullable String clientId,
        boolean closing) {
    boolean isConditional() {
        return type.equals(OrderType.STOP_MARKET);
    }

    OrderRequest toRequest() {
        OrderRequest order = isConditional()
                ? OrderRequest.stopMarket(symbol, side, quantity, price)
                : type.equals(OrderType.LIMIT)
                        ? OrderRequest.limit(symbol, side, quantity, price)
                        : OrderRequest.market(symbol, side, quantity);
        OrderRequest marked = closing ? order.closing() : order;
        return clientId == null ? marked : marked.clientOrderId(clientId);
    }
}
