package io.github.binancefutures.trading.internal.sending;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.AlgoCancellation;
import io.github.binancefutures.model.CancelAlgoOrderParams;
import io.github.binancefutures.model.CancelOrderParams;
import io.github.binancefutures.model.CancelOrdersParams;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.OrderFeed;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.Action;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.settling.Settler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cancels orders of both kinds, always by the exchange's id, which no other order shares. */
public final class Canceller {
    /** The longest that the ordinary orders wait for the conditional ones to be gone. */
    private static final Duration HEAD_START = Duration.ofMillis(500);

    private static final Set<ErrorCode> NOT_WAITING =
            EnumSet.of(ErrorCode.CANCEL_REJECTED, ErrorCode.NO_SUCH_ORDER, ErrorCode.STOP_ORDER_TRIGGERING);

    private final ClientContext context;
    private final AccountReader reader;
    private final Placer placer;
    private final Settler settler;
    private final OrderFeed feed;

    public Canceller(ClientContext context, AccountReader reader, Placer placer, Settler settler, OrderFeed feed) {
        this.placer = placer;
        this.context = context;
        this.reader = reader;
        this.settler = settler;
        this.feed = feed;
    }

    public CompletableFuture<List<Result>> cancel(TradingCall call, List<OrderSnapshot> orders) {
        Batches<OrderSnapshot> batches = new Batches<>();
        orders.forEach(order -> batches.add(order.isConditional() ? new Object() : order.symbol(), order));
        List<CompletableFuture<Result>> sent = batches.send(
                call.batchSize(Operations.CANCEL_ORDERS), order -> alone(call, order), batch -> together(call, batch));
        return Futures.all(IntStream.range(0, orders.size())
                .mapToObj(index -> sent.get(index)
                        .thenCompose(outcome -> explained(call, orders.get(index), outcome))
                        .thenCompose(outcome -> chased(call, orders.get(index), outcome)))
                .toList());
    }

    /**
     * Conditional orders go first: one that triggered in between would otherwise leave an ordinary order behind. If they are slow to go, the
     * ordinary ones do not wait, and are cancelled once more afterwards.
     */
    public CompletableFuture<Boolean> cancelAll(TradingCall call, String symbol) {
        context.budget().withdrawals().sweep(symbol);
        List<CompletableFuture<Result>> earlier = placer.underWay(symbol);
        // Completes when the ordinary orders' turn has come, with whether the conditional ones are known to be gone.
        CompletableFuture<Boolean> inTurn = new CompletableFuture<>();
        Timers.Timer headStart =
                context.resources().timers().schedule(HEAD_START, () -> context.execute(() -> inTurn.complete(false)));
        CompletableFuture<Boolean> first =
                inTurn.thenCompose(gone -> sweep(call, Action.CANCEL_ALL, symbol, acknowledged -> headStart.cancel()));
        CompletableFuture<Boolean> conditional = sweep(call, Action.CANCEL_ALL_CONDITIONAL, symbol, inTurn::complete);
        CompletableFuture<Boolean> ordinary = first.thenCompose(done -> inTurn.join()
                ? first
                : Futures.either(conditional, goneNow -> cancelAll(call, symbol, false), failure -> first));
        return CompletableFuture.allOf(conditional, ordinary).handle((done, failure) -> {
            earlier.stream()
                    .filter(order -> !order.isDone() || wasSettled(order.join()))
                    .forEach(order -> cancelOnArrival(call, order));
            List<RuntimeException> failures = new ArrayList<>();
            Stream.of(ordinary, conditional).forEach(part -> Futures.whenDone(part, ignored -> {}, failures::add));
            if (failures.isEmpty()) {
                return true;
            }
            throw failures.stream()
                    .filter(OutcomeUnknownException.class::isInstance)
                    .findFirst()
                    .orElse(failures.get(0));
        });
    }

    /** Cancels a symbol's orders of one kind. The future fails unless that was done. */
    public CompletableFuture<Boolean> cancelAll(TradingCall call, String symbol, boolean conditional) {
        return sweep(call, conditional ? Action.CANCEL_ALL_CONDITIONAL : Action.CANCEL_ALL, symbol, acknowledged -> {});
    }

    /** An order that was sent before a cancel-all, and had no answer by then, may have been executed after it. */
    private void cancelOnArrival(TradingCall call, CompletableFuture<Result> placing) {
        var unused = placing.thenAcceptAsync(
                result -> {
                    if (result instanceof Result.Done done && done.order().isOpen()) {
                        var unusedOutcome = cancel(call, List.of(done.order()));
                    }
                },
                context::execute);
    }

    private static boolean wasSettled(Result result) {
        return result instanceof Result.Done done && done.wasSettled();
    }

    private CompletableFuture<Boolean> sweep(
            TradingCall call, Action action, String symbol, Consumer<Boolean> whenAnswered) {
        CompletableFuture<?> reply = call.send(action.operation(), Map.of(Wire.SYMBOL, symbol));
        Futures.whenDone(reply, acknowledgement -> whenAnswered.accept(true), failure -> whenAnswered.accept(false));
        return settler.acknowledged(call, Change.of(action, symbol, "", 0), reply);
    }

    private CompletableFuture<Result> alone(TradingCall call, OrderSnapshot order) {
        if (order.isConditional() && order.triggeredOrderId().isEmpty()) {
            return settler.<AlgoCancellation>one(
                    call,
                    change(Action.CANCEL_CONDITIONAL, order, order.id()),
                    () -> call.send(
                            Operations.CANCEL_ALGO_ORDER,
                            CancelAlgoOrderParams.builder().algoId(order.id()).build()),
                    acknowledgement -> order.cancelledAt(context.clock().instant()));
        }
        long orderId = order.triggeredOrderId().orElse(order.id());
        CompletableFuture<Result> sent = settler.<Order>one(
                call,
                change(Action.CANCEL, order, orderId),
                () -> call.send(
                        Operations.CANCEL_ORDER,
                        CancelOrderParams.builder()
                                .symbol(order.symbol())
                                .orderId(orderId)
                                .build()),
                OrderSnapshots::of);
        return order.isConditional() ? sent.thenApply(outcome -> asConditional(order, outcome)) : sent;
    }

    private List<CompletableFuture<Result>> together(TradingCall call, List<OrderSnapshot> batch) {
        return settler.batch(
                call,
                batch.stream()
                        .map(order -> change(Action.CANCEL, order, order.id()))
                        .toList(),
                () -> call.send(
                        Operations.CANCEL_ORDERS,
                        CancelOrdersParams.builder()
                                .symbol(batch.get(0).symbol())
                                .orderIds(batch.stream().map(OrderSnapshot::id).toList())
                                .build()),
                OrderSnapshots::of);
    }

    /** "Unknown order" is all that the exchange says, whether the order has filled, triggered or was cancelled before. */
    private CompletableFuture<Result> explained(TradingCall call, OrderSnapshot order, Result outcome) {
        if (!(outcome instanceof Result.NotDone refused) || !NOT_WAITING.contains(ErrorCode.of(refused.reason()))) {
            return CompletableFuture.completedFuture(outcome);
        }
        return call.await(Operations.GET_ORDER, reader.current(order.key()))
                .<Result>thenApply(found -> {
                    found.ifPresent(feed::onAnswer);
                    return new Result.NotDone(refused.reason(), found, false);
                })
                .exceptionally(failure -> outcome);
    }

    /** A conditional order that triggered just before is cancelled by cancelling the order that it placed. */
    private CompletableFuture<Result> chased(TradingCall call, OrderSnapshot asked, Result outcome) {
        Optional<OrderSnapshot> triggered = outcome instanceof Result.NotDone refused
                        && asked.triggeredOrderId().isEmpty()
                ? refused.order()
                        .filter(now -> now.isOpen() && now.triggeredOrderId().isPresent())
                : Optional.empty();
        return triggered
                .map(now -> cancel(call, List.of(now)).thenApply(outcomes -> outcomes.get(0)))
                .orElseGet(() -> CompletableFuture.completedFuture(outcome));
    }

    private static Result asConditional(OrderSnapshot conditional, Result ofPlaced) {
        if (ofPlaced instanceof Result.Done done) {
            return new Result.Done(conditional.following(done.order()), done.wasSettled());
        }
        return ofPlaced instanceof Result.NotDone refused
                ? new Result.NotDone(
                        refused.reason(), refused.order().map(conditional::following), refused.wasSettled())
                : ofPlaced;
    }

    private static Change change(Action action, OrderSnapshot order, long id) {
        return Change.of(action, order.symbol(), order.clientOrderId(), id).about(order);
    }
}
