package io.github.binancefutures.trading;

import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Each call that {@link Trading} and {@link AsyncTrading} share, written once: from the user's types to the part that does the job, and back. */
final class TradingSteps {
    private final SafePath path;

    TradingSteps(SafePath path) {
        this.path = path;
    }

    CompletableFuture<List<Outcome>> place(TradingCall call, List<OrderRequest> orders) {
        return path.placer()
                .place(call, orders.stream().map(OrderRequest::ticket).toList())
                .thenApply(Outcome::of);
    }

    CompletableFuture<List<Outcome>> modify(TradingCall call, List<OrderEdit> edits) {
        return path.modifier()
                .modify(call, edits.stream().map(OrderEdit::amendment).toList())
                .thenApply(Outcome::of);
    }

    CompletableFuture<List<Outcome>> cancel(TradingCall call, List<OrderState> orders) {
        return path.canceller()
                .cancel(call, orders.stream().map(OrderState::snapshot).toList())
                .thenApply(Outcome::of);
    }

    CompletableFuture<Void> cancelAll(TradingCall call, String symbol) {
        return CompletableFuture.allOf(path.canceller().cancelAll(call, Wire.symbol(symbol)));
    }

    CompletableFuture<List<Outcome>> closePosition(TradingCall call, String symbol) {
        return path.closer().close(call, Wire.symbol(symbol)).thenApply(Outcome::of);
    }

    CompletableFuture<Outcome> settle(TradingCall call, PendingChange pending) {
        return path.settler().resume(call, pending.unsettled()).thenApply(Outcome::of);
    }

    CompletableFuture<List<OrderState>> openOrders(TradingCall call, @Nullable String symbol) {
        return call.await(Operations.LIST_OPEN_ORDERS, path.reader().open(symbol))
                .thenApply(OrderState::of);
    }

    CompletableFuture<Optional<OrderState>> find(TradingCall call, String symbol, String clientOrderId) {
        return call.await(Operations.GET_ORDER, path.reader().find(Wire.symbol(symbol), clientOrderId))
                .thenApply(found -> found.map(OrderState::new));
    }

    CompletableFuture<SymbolRules> rules(TradingCall call, String symbol) {
        return path.check().rules(call, Wire.symbol(symbol)).thenApply(SymbolRules::new);
    }
}
