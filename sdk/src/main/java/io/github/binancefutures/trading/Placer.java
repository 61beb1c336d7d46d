package io.github.binancefutures.trading;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.AlgoOrder;
import io.github.binancefutures.model.NewOrder;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.PlaceOrdersParams;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.model.Models;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places orders: prepares each, sends it to the operation for its kind, and has a lost reply settled. */
final class Placer {
    private static final int LARGEST_BATCH = 5;

    private record ClientId(String symbol, boolean conditional, String id) {}

    /** An order with its client id fixed. {@code sweeps} is how often its symbol had been cleared when the user asked for it. */
    private record Draft(OrderRequest order, ClientId clientId, boolean freshId, long sweeps) {
        Action action() {
            return clientId.conditional() ? Action.PLACE_CONDITIONAL : Action.PLACE;
        }
    }

    /** A draft with the arguments to send, or with the reason not to. */
    private record Prepared(
            Draft draft,
            Map<String, String> arguments,
            @Nullable Outcome refusal) {}

    private final ClientContext context;
    private final Preparer preparer;
    private final Settler settler;
    private final Set<ClientId> underWay = ConcurrentHashMap.newKeySet();
    private final Map<String, Long> sweeps = new ConcurrentHashMap<>();

    Placer(ClientContext context, Preparer preparer, Settler settler) {
        this.context = context;
        this.preparer = preparer;
        this.settler = settler;
    }

    /** Every order is prepared before any is sent, so that a mistake in the call fails it as a whole. */
    CompletableFuture<List<Outcome>> place(Errand errand, List<OrderRequest> orders) {
        List<Draft> drafts = orders.stream().map(this::draft).toList();
        return Futures.all(drafts.stream().map(draft -> prepare(errand, draft)).toList())
                .thenCompose(prepared -> {
                    List<CompletableFuture<Outcome>> first = send(errand, prepared);
                    return Futures.all(IntStream.range(0, prepared.size())
                            .mapToObj(index -> first.get(index)
                                    .thenCompose(outcome -> correct(errand, prepared.get(index), outcome)))
                            .toList());
                });
    }

    /** Withdraws the symbol's orders that have not been handed over for sending. The rate budget withdraws those that have reached it. */
    void withdraw(String symbol) {
        sweeps.merge(symbol, 1L, Long::sum);
    }

    private Draft draft(OrderRequest order) {
        String id = order.clientOrderId().orElseGet(context.platform()::uniqueId);
        return new Draft(
                order.clientOrderId(id),
                new ClientId(order.symbol(), order.isConditional(), id),
                order.clientOrderId().isEmpty(),
                sweeps.getOrDefault(order.symbol(), 0L));
    }

    private CompletableFuture<Prepared> prepare(Errand errand, Draft draft) {
        String operationId = draft.action().operationId;
        return preparer.fit(errand, operationId, draft.order())
                .thenCompose(fitted -> preparer.terms(errand, operationId, fitted))
                .thenApply(terms -> new Prepared(draft, context.operations().parseArguments(operationId, terms), null))
                .exceptionally(failure -> new Prepared(draft, Map.of(), Settler.refused(Futures.unwrap(failure))));
    }

    /** The exchange has said that it did nothing, so an order that was prepared from stale facts may go once more. */
    private CompletableFuture<Outcome> correct(Errand errand, Prepared refused, Outcome outcome) {
        if (!preparer.learnFrom(outcome, refused.draft().order(), refused.arguments())) {
            return CompletableFuture.completedFuture(outcome);
        }
        return Futures.either(
                prepare(errand, refused.draft()),
                again -> again.arguments().equals(refused.arguments())
                        ? CompletableFuture.completedFuture(outcome)
                        : send(errand, List.of(again)).get(0),
                failure -> CompletableFuture.completedFuture(outcome));
    }

    private List<CompletableFuture<Outcome>> send(Errand errand, List<Prepared> orders) {
        Batches<Prepared> batches = new Batches<>(order -> withdrawn(order.draft()));
        for (Prepared order : orders) {
            Outcome refusal = order.refusal() != null ? order.refusal() : claim(order.draft());
            if (refusal != null) {
                batches.add(CompletableFuture.completedFuture(refusal));
            } else {
                // The exchange has no batch for conditional orders, so each is a group of its own.
                batches.add(order.draft().clientId().conditional() ? order : Action.PLACE, order);
            }
        }
        return batches.send(errand.batchSize(LARGEST_BATCH), order -> released(order, alone(errand, order)), batch -> {
            List<CompletableFuture<Outcome>> sent = together(errand, batch);
            return IntStream.range(0, batch.size())
                    .mapToObj(index -> released(batch.get(index), sent.get(index)))
                    .toList();
        });
    }

    private Optional<Outcome> withdrawn(Draft claimed) {
        if (sweeps.getOrDefault(claimed.order().symbol(), 0L) == claimed.sweeps()) {
            return Optional.empty();
        }
        underWay.remove(claimed.clientId());
        return Optional.of(notSent(
                claimed,
                "all orders of its symbol were cancelled while it waited",
                "Send it again if you still want it."));
    }

    /** Two requests under way with one id could not be told apart if a reply were lost. */
    private @Nullable Outcome claim(Draft draft) {
        return underWay.add(draft.clientId())
                ? null
                : notSent(
                        draft,
                        "another order with client id " + draft.clientId().id() + " is still under way",
                        "Wait for its outcome, or use a new id.");
    }

    private CompletableFuture<Outcome> released(Prepared order, CompletableFuture<Outcome> sent) {
        return sent.whenComplete(
                (outcome, failure) -> underWay.remove(order.draft().clientId()));
    }

    private CompletableFuture<Outcome> alone(Errand errand, Prepared order) {
        return settler.<Model>one(
                errand,
                change(order),
                () -> errand.send(order.draft().action().operationId, order.arguments()),
                reply -> reply instanceof AlgoOrder conditional
                        ? OrderStates.of(conditional)
                        : OrderStates.of((Order) reply));
    }

    private List<CompletableFuture<Outcome>> together(Errand errand, List<Prepared> batch) {
        return settler.batch(
                errand,
                batch.stream().map(this::change).toList(),
                () -> errand.send(
                        "placeOrders",
                        PlaceOrdersParams.builder()
                                .orders(batch.stream()
                                        .map(order -> Models.parse(NewOrder.class, order.arguments(), List.of()))
                                        .toList())
                                .build()),
                OrderStates::of);
    }

    private Change change(Prepared order) {
        ClientId id = order.draft().clientId();
        long earlier = order.draft().freshId()
                ? Change.FRESH_ID
                : context.recentOrderIds().latest(id.symbol(), id.conditional(), id.id());
        return Change.of(order.draft().action(), id.symbol(), id.id(), earlier);
    }

    private static Outcome notSent(Draft draft, String why, String advice) {
        return Settler.refused(
                new NotSentException(new Failure(draft.action().operationId, "was not sent: " + why, advice)));
    }
}
