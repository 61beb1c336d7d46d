package io.github.binancefutures.trading.internal.sending;

import io.github.binancefutures.model.ModifyOrdersParams;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.OrderModification;
import io.github.binancefutures.model.PriceMatch;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.model.Models;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Action;
import io.github.binancefutures.trading.internal.orders.Amendment;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.settling.Settler;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Gives open limit orders a new size and price. */
public final class Modifier {
    /** An edit with its final terms, or with the reason not to send it. */
    private record Prepared(
            OrderSnapshot order,
            OrderTicket terms,
            @Nullable Result refusal) {
        BigDecimal quantity() {
            return terms.quantity().orElseThrow();
        }

        /** Returns zero if the exchange takes it from the book. */
        BigDecimal price() {
            return terms.price().orElse(BigDecimal.ZERO);
        }

        Change change() {
            return new Change(Action.MODIFY, order.symbol(), order.clientOrderId(), order.id(), quantity(), price())
                    .about(order);
        }

        OrderModification toModel() {
            OrderModification.Builder change = OrderModification.builder()
                    .symbol(order.symbol())
                    .orderId(order.id())
                    .side(order.side())
                    .quantity(quantity());
            String match = terms.terms().get(Wire.PRICE_MATCH);
            return (match == null ? change.price(price()) : change.priceMatch(PriceMatch.of(match))).build();
        }
    }

    private final PreTradeCheck check;
    private final Settler settler;

    public Modifier(PreTradeCheck check, Settler settler) {
        this.check = check;
        this.settler = settler;
    }

    public CompletableFuture<List<Result>> modify(TradingCall call, List<Amendment> edits) {
        return Futures.all(edits.stream().map(edit -> prepare(call, edit)).toList())
                .thenCompose(prepared -> Futures.all(send(call, prepared)))
                .thenApply(outcomes -> {
                    IntStream.range(0, edits.size())
                            .forEach(index -> check.learnFrom(
                                    outcomes.get(index), edits.get(index).asLimit(), Map.of()));
                    return outcomes;
                });
    }

    private CompletableFuture<Prepared> prepare(TradingCall call, Amendment edit) {
        return check.fit(call, Operations.MODIFY_ORDER, edit.asLimit())
                .thenApply(terms -> new Prepared(edit.order(), terms, null))
                .exceptionally(
                        failure -> new Prepared(edit.order(), edit.asLimit(), Result.refused(Futures.unwrap(failure))));
    }

    /** The exchange lets a reduce-only order fall under the minimum notional only if asked to, which an item of a batch cannot do. */
    private boolean needsExemption(Prepared edit) {
        return edit.order().reduceOnly()
                && check.lastKnownRules(edit.order().symbol())
                        .filter(rules -> rules.isUnderMinimumNotional(
                                edit.quantity(),
                                edit.terms().price().or(edit.order()::price).orElse(BigDecimal.ONE)))
                        .isPresent();
    }

    private Map<String, String> arguments(Prepared edit) {
        Map<String, String> arguments = new LinkedHashMap<>(Models.arguments(edit.toModel()));
        if (needsExemption(edit)) {
            arguments.put(Wire.REDUCE_ONLY, Wire.TRUE);
        }
        return arguments;
    }

    private List<CompletableFuture<Result>> send(TradingCall call, List<Prepared> edits) {
        Batches<Prepared> batches = new Batches<>();
        for (Prepared edit : edits) {
            if (edit.refusal() != null) {
                batches.add(CompletableFuture.completedFuture(edit.refusal()));
            } else {
                batches.add(needsExemption(edit) ? new Object() : settler.groupOf(edit.change()), edit);
            }
        }
        return batches.send(
                call.batchSize(Operations.MODIFY_ORDERS),
                edit -> settler.<Order>one(
                        call,
                        edit.change(),
                        () -> call.send(Operations.MODIFY_ORDER, arguments(edit)),
                        OrderSnapshots::ofAmended),
                batch -> settler.batch(
                        call,
                        batch.stream().map(Prepared::change).toList(),
                        () -> call.send(
                                Operations.MODIFY_ORDERS,
                                ModifyOrdersParams.builder()
                                        .changes(batch.stream()
                                                .map(Prepared::toModel)
                                                .toList())
                                        .build()),
                        OrderSnapshots::ofAmended));
    }
}
