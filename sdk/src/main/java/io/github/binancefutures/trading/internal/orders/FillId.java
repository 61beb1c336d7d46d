package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.model.Fill;

/** Names a fill. Both sides of a trade between two orders of one account have its trade id. */
public record FillId(String symbol, long tradeId, long orderId) {
    public static FillId of(Fill fill) {
        return new FillId(fill.symbol(), fill.tradeId(), fill.orderId());
    }
}
