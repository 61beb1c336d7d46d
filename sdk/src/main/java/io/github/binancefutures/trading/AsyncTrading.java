package io.github.binancefutures.trading;

import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * The calls of {@link Trading}, without blocking. No thread is held while a lost reply is settled. A future fails where the blocking call
 * would throw. Cancelling one does not cancel an order; it only loses you the outcome.
 *
 * <p>Immutable and safe for concurrent use. Calls that are under way together may reach the exchange in any order.
 */
public final class AsyncTrading {
    private final SafePath path;
    private final TradingSteps steps;
    private final TradingOptions options;

    AsyncTrading(SafePath path, TradingOptions options) {
        this.path = path;
        this.steps = new TradingSteps(path);
        this.options = options;
    }

    /** See {@link Trading#place}. */
    public CompletableFuture<Outcome> place(OrderRequest order) {
        return only(call -> steps.place(call, List.of(order)));
    }

    /** See {@link Trading#placeBatch}. */
    public CompletableFuture<List<Outcome>> placeBatch(List<OrderRequest> orders) {
        return start(call -> steps.place(call, orders));
    }

    /** See {@link Trading#modify}. */
    public CompletableFuture<Outcome> modify(OrderEdit edit) {
        return only(call -> steps.modify(call, List.of(edit)));
    }

    /** See {@link Trading#modifyBatch}. */
    public CompletableFuture<List<Outcome>> modifyBatch(List<OrderEdit> edits) {
        return start(call -> steps.modify(call, edits));
    }

    /** See {@link Trading#cancel}. */
    public CompletableFuture<Outcome> cancel(OrderState order) {
        return only(call -> steps.cancel(call, List.of(order)));
    }

    /** See {@link Trading#cancelBatch}. */
    public CompletableFuture<List<Outcome>> cancelBatch(List<OrderState> orders) {
        return start(call -> steps.cancel(call, orders));
    }

    /** See {@link Trading#cancelAll}. */
    public CompletableFuture<Void> cancelAll(String symbol) {
        return start(call -> steps.cancelAll(call, symbol));
    }

    /** See {@link Trading#closePosition}. */
    public CompletableFuture<List<Outcome>> closePosition(String symbol) {
        return start(call -> steps.closePosition(call, symbol));
    }

    /** See {@link Trading#flatten()}. */
    public CompletableFuture<FlattenReport> flatten() {
        return start(call -> steps.flatten(call, null));
    }

    /** See {@link Trading#flatten(Collection)}. */
    public CompletableFuture<FlattenReport> flatten(Collection<String> symbols) {
        return start(call -> steps.flatten(call, Objects.requireNonNull(symbols, "symbols")));
    }

    /** See {@link Trading#settle}. */
    public CompletableFuture<Outcome> settle(PendingChange pending) {
        return start(call -> steps.settle(call, pending));
    }

    /** See {@link Trading#openOrders(String)}. */
    public CompletableFuture<List<OrderState>> openOrders(String symbol) {
        return start(call -> steps.openOrders(call, Wire.symbol(symbol)));
    }

    /** See {@link Trading#openOrders()}. */
    public CompletableFuture<List<OrderState>> openOrders() {
        return start(call -> steps.openOrders(call, null));
    }

    /** See {@link Trading#find}. */
    public CompletableFuture<Optional<OrderState>> find(String symbol, String clientOrderId) {
        return start(call -> steps.find(call, symbol, clientOrderId));
    }

    /** See {@link Trading#rules}. */
    public CompletableFuture<SymbolRules> rules(String symbol) {
        return start(call -> steps.rules(call, symbol));
    }

    /** See {@link Trading#setLeverage}. */
    public CompletableFuture<Void> setLeverage(String symbol, int leverage) {
        return start(call -> steps.settings().setLeverage(call, Wire.symbol(symbol), leverage));
    }

    /** See {@link Trading#setMarginType}. */
    public CompletableFuture<Void> setMarginType(String symbol, MarginType type) {
        return start(call -> steps.settings().setMarginType(call, Wire.symbol(symbol), type));
    }

    /** See {@link Trading#setHedgeMode}. */
    public CompletableFuture<Void> setHedgeMode(boolean hedge) {
        return start(call -> steps.settings().setHedgeMode(call, hedge));
    }

    private CompletableFuture<Outcome> only(Function<TradingCall, CompletableFuture<List<Outcome>>> work) {
        return start(call -> work.apply(call).thenApply(outcomes -> outcomes.get(0)));
    }

    private <T> CompletableFuture<T> start(Function<TradingCall, CompletableFuture<T>> work) {
        return TradingCall.async(path.context(), options, work);
    }
}
