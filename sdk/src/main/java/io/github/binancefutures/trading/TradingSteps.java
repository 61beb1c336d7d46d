package io.github.binancefutures.trading;

import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.exits.Flattener;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.sending.AccountSettings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Each call that {@link Trading} and {@link AsyncTrading} share, written once: from the user's types to the part that does the job, and back. */
final class TradingSteps {
    private final SafePath path;

    TradingSteps(SafePath path) {
        this.path = path;
    }

    AccountSettings settings() {
        return new AccountSettings(path.context(), path.check());
    }

    CompletableFuture<List<Outcome>> place(TradingCall call, List<OrderRequest> orders) {
        return path.placer()
                .place(call, orders.stream().map(OrderRequest::ticket).toList())
                .thenApply(results -> reportedOrders("place", results));
    }

    CompletableFuture<List<Outcome>> modify(TradingCall call, List<OrderEdit> edits) {
        return path.modifier()
                .modify(call, edits.stream().map(OrderEdit::amendment).toList())
                .thenApply(results -> reportedOrders("modify", results));
    }

    CompletableFuture<List<Outcome>> cancel(TradingCall call, List<OrderState> orders) {
        return path.canceller()
                .cancel(call, orders.stream().map(OrderState::snapshot).toList())
                .thenApply(results -> reported("cancel", results));
    }

    CompletableFuture<Void> cancelAll(TradingCall call, String symbol) {
        return CompletableFuture.allOf(path.canceller().cancelAll(call, Wire.symbol(symbol)))
                .whenComplete((done, failure) -> report(
                        "cancelAll",
                        failure == null,
                        failure != null && Futures.unwrap(failure) instanceof OutcomeUnknownException));
    }

    CompletableFuture<List<Outcome>> closePosition(TradingCall call, String symbol) {
        return path.closer().close(call, Wire.symbol(symbol)).thenApply(closure -> {
            List<Outcome> outcomes = new ArrayList<>(Outcome.of(closure.orders()));
            if (!closure.remaining().isEmpty()) {
                String problem = "left " + closure.remaining() + " open: " + closure.obstacle();
                outcomes.add(new Outcome.NotDone(
                        new PositionRemainsException("closePosition", problem, PositionState.of(closure.remaining())),
                        null,
                        false));
            }
            report("closePosition", closure.remaining().isEmpty(), false);
            return List.copyOf(outcomes);
        });
    }

    CompletableFuture<FlattenReport> flatten(TradingCall call, @Nullable Collection<String> symbols) {
        return Flattener.flatten(path.exits(), call, chosen(symbols)).thenApply(result -> {
            report("flatten", result.problems().isEmpty(), false);
            return new FlattenReport(result);
        });
    }

    CompletableFuture<FlattenPlan> planFlatten(TradingCall call, @Nullable Collection<String> symbols) {
        return call.await(Operations.LIST_OPEN_ORDERS, Flattener.survey(path.reader(), chosen(symbols)))
                .thenApply(FlattenPlan::new);
    }

    CompletableFuture<Outcome> settle(TradingCall call, PendingChange pending) {
        return path.settler()
                .resume(call, pending.unsettled())
                .thenApply(result -> reported("settle", List.of(result)).get(0));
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

    /** Tells the client's listener how orders or edits ended. */
    List<Outcome> reportedOrders(String call, List<Result> results) {
        List<Outcome> outcomes = reported(call, results);
        for (Outcome outcome : outcomes) {
            if (outcome instanceof Outcome.NotDone refused
                    && !refused.wasSettled()
                    && !(refused.reason() instanceof ApiException)) {
                path.context().resources().listener().onOrderKeptBack(refused.reason());
            }
        }
        return outcomes;
    }

    private List<Outcome> reported(String call, List<Result> results) {
        results.forEach(result -> report(call, result instanceof Result.Done, result instanceof Result.Unknown));
        return Outcome.of(results);
    }

    private void report(String call, boolean done, boolean unknown) {
        path.context().resources().listener().onOutcome(call, done ? "done" : unknown ? "unknown" : "not_done");
    }

    private static @Nullable Set<String> chosen(@Nullable Collection<String> symbols) {
        if (symbols == null) {
            return null;
        }
        if (symbols.isEmpty()) {
            throw new IllegalArgumentException(
                    "Name at least one symbol, or use the form without symbols for the whole account.");
        }
        return symbols.stream().map(Wire::symbol).collect(Collectors.toCollection(TreeSet::new));
    }
}
