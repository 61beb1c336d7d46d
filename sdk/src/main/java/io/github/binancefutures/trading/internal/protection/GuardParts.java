package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.sending.Canceller;
import io.github.binancefutures.trading.internal.sending.Placer;
import io.github.binancefutures.trading.internal.settling.Settler;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** What a guard works with. The reader may use the rate budget's reserve. */
public record GuardParts(
        ClientContext context,
        Lifetime lifetime,
        AccountReader reader,
        PreTradeCheck check,
        Placer placer,
        Canceller canceller,
        Settler settler) {
    private static final int MOST_SETTLINGS = 20;
    private static final Duration BETWEEN_SETTLINGS = Duration.ofSeconds(5);

    CompletableFuture<Result> place(TradingCall call, OrderTicket order) {
        return place(call, order, context.budget().withdrawals().mark());
    }

    CompletableFuture<Result> place(TradingCall call, OrderTicket order, long askedAt) {
        return Futures.attempt(() -> placer.place(call, List.of(order), askedAt))
                .thenApply(results -> results.get(0));
    }

    /** Completes on a worker after some real time, or when the client closes. */
    CompletableFuture<Boolean> pause(Duration length) {
        CompletableFuture<Boolean> over = new CompletableFuture<>();
        Runnable release = lifetime.whenOver(() -> over.complete(false));
        context.platform().networkTimers().schedule(length, () -> context.execute(() -> over.complete(true)));
        return over.whenComplete((waited, failure) -> release.run());
    }

    /** Passes a result on once it is known, or has stayed unknown through many tries. */
    void whenSettled(TradingCall call, Result result, Consumer<Result> then) {
        whenSettled(call, result, then, MOST_SETTLINGS);
    }

    CompletableFuture<List<PositionSnapshot>> positions(String symbol) {
        return reader.positions()
                .thenApply(all -> all.stream()
                        .filter(position -> position.symbol().equals(symbol))
                        .toList());
    }

    /** Returns a quantity in as few parts as the largest market order allows. */
    List<BigDecimal> sizes(String symbol, BigDecimal quantity) {
        return check.lastKnownRules(symbol)
                .map(rules -> rules.marketOrderSizes(quantity))
                .orElse(List.of(quantity));
    }

    void after(Duration delay, Runnable task) {
        context.resources().timers().schedule(delay, () -> context.execute(task));
    }

    long nanos() {
        return context.resources().timers().nanos();
    }

    private void whenSettled(TradingCall call, Result result, Consumer<Result> then, int triesLeft) {
        if (result instanceof Result.Unknown unknown && triesLeft > 0) {
            after(
                    BETWEEN_SETTLINGS,
                    () -> Futures.whenDone(
                            settler.resume(call, unknown.pending()),
                            later -> whenSettled(call, later, then, triesLeft - 1),
                            failure -> then.accept(result)));
        } else {
            then.accept(result);
        }
    }
}
