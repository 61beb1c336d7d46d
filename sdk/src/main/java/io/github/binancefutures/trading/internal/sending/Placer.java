package io.github.binancefutures.trading.internal.sending;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.NewOrder;
import io.github.binancefutures.model.PlaceOrdersParams;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.model.Models;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Action;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.settling.Settler;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places orders: prepares each, sends it to the operation for its kind, and has a lost reply settled. */
public final class Placer {
    /** Well over any lag that settling allows for, since one cancel too many costs little. */
    private static final Duration FRESH = Duration.ofSeconds(15);

    private record ClientId(String symbol, boolean conditional, String id) {}

    /** An order with its client id fixed. A cancel-all after its {@code mark} withdraws it. */
    private record Draft(OrderTicket order, ClientId clientId, boolean freshId, long mark) {
        Action action() {
            return clientId.conditional() ? Action.PLACE_CONDITIONAL : Action.PLACE;
        }
    }

    /** A draft with the arguments to send, or with the reason not to. */
    private record Prepared(
            Draft draft,
            Map<String, String> arguments,
            @Nullable Result refusal) {}

    private final ClientContext context;
    private final PreTradeCheck check;
    private final Settler settler;
    private final Map<ClientId, CompletableFuture<Result>> underWay = new ConcurrentHashMap<>();

    private final Map<String, Instant> inDoubtUntil = new ConcurrentHashMap<>();
    private final Map<String, Long> placedAt = new ConcurrentHashMap<>();

    public Placer(ClientContext context, PreTradeCheck check, Settler settler) {
        this.context = context;
        this.check = check;
        this.settler = settler;
    }

    /** Every order is prepared before any is sent, so that a mistake in the call fails it as a whole. */
    public CompletableFuture<List<Result>> place(TradingCall call, List<OrderTicket> orders) {
        return place(call, orders, context.budget().withdrawals().mark());
    }

    /** Places orders that the user asked for at an earlier mark. A cancel-all since then withdraws them. */
    public CompletableFuture<List<Result>> place(TradingCall call, List<OrderTicket> orders, long askedAt) {
        List<Draft> drafts = orders.stream().map(order -> draft(order, askedAt)).toList();
        return Futures.all(drafts.stream().map(draft -> prepare(call, draft)).toList())
                .thenCompose(prepared -> {
                    List<CompletableFuture<Result>> first = send(call, prepared);
                    return Futures.all(IntStream.range(0, prepared.size())
                            .mapToObj(index -> first.get(index)
                                    .thenCompose(outcome -> correct(call, prepared.get(index), outcome)))
                            .toList());
                });
    }

    /** Returns the results to come of a symbol's orders that have been handed over for sending. That of one which is withdrawn never comes. */
    public List<CompletableFuture<Result>> underWay(String symbol) {
        return underWay.entrySet().stream()
                .filter(order -> order.getKey().symbol().equals(symbol))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Returns the symbols with an order that has been sent, and may yet be executed. */
    public Set<String> symbolsWithOrdersUnderWay() {
        Instant now = context.clock().instant();
        inDoubtUntil.values().removeIf(now::isAfter);
        Set<String> symbols = new TreeSet<>(inDoubtUntil.keySet());
        underWay.keySet().forEach(order -> symbols.add(order.symbol()));
        return symbols;
    }

    /** Returns the symbols with an order that was placed so lately that the exchange's lists may not show it. */
    public Set<String> symbolsWithFreshOrders() {
        long now = context.resources().timers().nanos();
        placedAt.values().removeIf(time -> now - time > FRESH.toNanos());
        return new TreeSet<>(placedAt.keySet());
    }

    /** Counts an order from before a restart as under way, until it is settled. */
    public void follow(Change placement, CompletableFuture<Result> settled) {
        ClientId id = new ClientId(placement.symbol(), placement.action().isConditional(), placement.clientOrderId());
        if (underWay.putIfAbsent(id, new CompletableFuture<>()) == null) {
            var unused = released(id, settled);
        }
    }

    private Draft draft(OrderTicket order, long askedAt) {
        String id = order.clientOrderId().orElseGet(context.platform()::uniqueId);
        return new Draft(
                order.clientOrderId(id),
                new ClientId(order.symbol(), order.isConditional(), id),
                order.clientOrderId().isEmpty(),
                askedAt);
    }

    private CompletableFuture<Prepared> prepare(TradingCall call, Draft draft) {
        Handle<?, ?> operation = draft.action().operation();
        return check.fit(call, operation, draft.order())
                .thenCompose(fitted -> check.terms(call, operation, fitted))
                .thenApply(
                        terms -> new Prepared(draft, context.operations().parseArguments(operation.id(), terms), null))
                .exceptionally(failure -> new Prepared(draft, Map.of(), Result.refused(Futures.unwrap(failure))));
    }

    /** The exchange has said that it did nothing, so an order that was prepared from stale facts may go once more. */
    private CompletableFuture<Result> correct(TradingCall call, Prepared refused, Result outcome) {
        if (!check.learnFrom(outcome, refused.draft().order(), refused.arguments())) {
            return CompletableFuture.completedFuture(outcome);
        }
        return Futures.either(
                prepare(call, refused.draft()),
                again -> again.arguments().equals(refused.arguments())
                        ? CompletableFuture.completedFuture(outcome)
                        : send(call, List.of(again)).get(0),
                failure -> CompletableFuture.completedFuture(outcome));
    }

    private List<CompletableFuture<Result>> send(TradingCall call, List<Prepared> orders) {
        Batches<Prepared> batches = new Batches<>(order -> withdrawn(order.draft()));
        for (Prepared order : orders) {
            Result refusal = order.refusal() != null ? order.refusal() : claim(order);
            if (refusal != null) {
                batches.add(CompletableFuture.completedFuture(refusal));
            } else {
                // The exchange has no batch for conditional orders, so each is a group of its own.
                batches.add(order.draft().clientId().conditional() ? order : settler.groupOf(change(order)), order);
            }
        }
        return batches.send(
                call.batchSize(Operations.PLACE_ORDERS), order -> released(order, alone(call, order)), batch -> {
                    List<CompletableFuture<Result>> sent = together(call, batch);
                    return IntStream.range(0, batch.size())
                            .mapToObj(index -> released(batch.get(index), sent.get(index)))
                            .toList();
                });
    }

    private Optional<Result> withdrawn(Draft claimed) {
        if (!isSwept(claimed)) {
            return Optional.empty();
        }
        underWay.remove(claimed.clientId());
        return Optional.of(Result.refused(swept(claimed)));
    }

    private boolean isSwept(Draft draft) {
        return !draft.order().isExit()
                && context.budget()
                        .withdrawals()
                        .sweptSince(
                                draft.mark(),
                                draft.order().symbol(),
                                draft.clientId().conditional());
    }

    /** The journal may have held the request up since its orders were last looked at. */
    private <R> Supplier<CompletableFuture<R>> unlessSwept(
            List<Prepared> orders, Supplier<CompletableFuture<R>> request) {
        return () -> {
            for (Prepared order : orders) {
                if (isSwept(order.draft())) {
                    return CompletableFuture.failedFuture(swept(order.draft()));
                }
            }
            return request.get();
        };
    }

    /** Two requests under way with one id could not be told apart if a reply were lost. */
    private @Nullable Result claim(Prepared order) {
        Draft draft = order.draft();
        Optional<String> objection = draft.freshId() ? Optional.empty() : settler.objectionTo(change(order));
        if (objection.isPresent()) {
            return Result.refused(unsent(draft, objection.get(), "Look that order up with find, or use a new id."));
        }
        return underWay.putIfAbsent(draft.clientId(), new CompletableFuture<>()) == null
                ? null
                : Result.refused(unsent(
                        draft,
                        "another order with client id " + draft.clientId().id() + " is still under way",
                        "Wait for its outcome, or use a new id."));
    }

    private CompletableFuture<Result> released(Prepared order, CompletableFuture<Result> sent) {
        return released(order.draft().clientId(), sent);
    }

    private CompletableFuture<Result> released(ClientId id, CompletableFuture<Result> sent) {
        return sent.whenComplete((outcome, failure) -> {
            if (outcome instanceof Result.Done done && done.order().isOpen()) {
                placedAt.put(id.symbol(), context.resources().timers().nanos());
            }
            if (outcome instanceof Result.Unknown unknown) {
                inDoubtUntil.merge(
                        id.symbol(), unknown.pending().deadline(), (one, other) -> one.isAfter(other) ? one : other);
            }
            CompletableFuture<Result> awaited = underWay.remove(id);
            if (outcome != null && awaited != null) {
                awaited.complete(outcome);
            }
        });
    }

    private CompletableFuture<Result> alone(TradingCall call, Prepared order) {
        return order.draft().clientId().conditional()
                ? settler.one(
                        call,
                        change(order),
                        unlessSwept(List.of(order), () -> call.send(Operations.PLACE_ALGO_ORDER, order.arguments())),
                        OrderSnapshots::of)
                : settler.one(
                        call,
                        change(order),
                        unlessSwept(List.of(order), () -> call.send(Operations.PLACE_ORDER, order.arguments())),
                        OrderSnapshots::of);
    }

    private List<CompletableFuture<Result>> together(TradingCall call, List<Prepared> batch) {
        return settler.batch(
                call,
                batch.stream().map(this::change).toList(),
                unlessSwept(
                        batch,
                        () -> call.send(
                                Operations.PLACE_ORDERS,
                                PlaceOrdersParams.builder()
                                        .orders(batch.stream()
                                                .map(order ->
                                                        Models.parse(NewOrder.class, order.arguments(), List.of()))
                                                .toList())
                                        .build())),
                OrderSnapshots::of);
    }

    private Change change(Prepared order) {
        ClientId id = order.draft().clientId();
        long earlier = order.draft().freshId()
                ? Change.FRESH_ID
                : context.recentOrderIds().latest(id.symbol(), id.conditional(), id.id());
        return Change.of(order.draft().action(), id.symbol(), id.id(), earlier)
                .reducing(order.draft().order().reduces());
    }

    private static NotSentException swept(Draft draft) {
        return unsent(
                draft,
                "all orders of its symbol were cancelled while it waited",
                "Send it again if you still want it.");
    }

    private static NotSentException unsent(Draft draft, String why, String advice) {
        return new NotSentException(new Failure(draft.action().operation().id(), "was not sent: " + why, advice));
    }
}
