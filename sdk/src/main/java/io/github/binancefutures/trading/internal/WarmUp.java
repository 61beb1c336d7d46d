package io.github.binancefutures.trading.internal;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Does beforehand what a first order would wait for. Only reads go to a caller, so nothing here can change the account. */
public final class WarmUp {
    private final ClientContext context;
    private final SafePath path;
    private final OrderTicket sample;

    private WarmUp(ClientContext context, String symbol) {
        this.context = context;
        this.path = SafePath.of(context);
        this.sample = OrderTicket.of(OrderType.LIMIT, symbol, Side.BUY)
                .withPositive(Wire.QUANTITY, BigDecimal.ONE)
                .withPositive(Wire.PRICE, BigDecimal.ONE)
                .with(Wire.TIME_IN_FORCE, TimeInForce.GTC.value())
                .withPurpose(OrderTicket.Purpose.OPENING)
                .clientOrderId(context.platform().uniqueId());
    }

    public static void run(ClientContext context, String symbol) {
        TradingCall.blocking(context, TradingOptions.DEFAULT, new WarmUp(context, symbol)::steps);
    }

    private CompletableFuture<?> steps(TradingCall call) {
        return terms(call)
                .thenAccept(terms -> context.rehearse(
                        context.operation(Operations.PLACE_ORDER),
                        context.operations().parseArguments(Operations.PLACE_ORDER.id(), terms)))
                .thenCompose(rehearsed -> call.await(Operations.GET_ORDER, lookUp()));
    }

    /** Reads the filters and the position mode, which only REST offers. */
    private CompletableFuture<Map<String, String>> terms(TradingCall call) {
        if (context.resources().addresses().rest() == null) {
            return CompletableFuture.completedFuture(sample.parameters(false));
        }
        return path.check().rules(call, sample.symbol()).thenCompose(filters -> {
            var unusedBreaches = filters.check(filters.round(sample));
            return path.check().terms(call, Operations.PLACE_ORDER, sample);
        });
    }

    /** A signed request by the transport that orders take. It finds nothing, since no order has that id. */
    private CompletableFuture<?> lookUp() {
        return new AccountReader(context, context.caller())
                .byClientId(sample.symbol(), false, sample.clientOrderId().orElseThrow());
    }
}
