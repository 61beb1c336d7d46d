package io.github.binancefutures.trading.internal.calls;

import io.github.binancefutures.history.internal.Download;
import io.github.binancefutures.history.internal.GapPolicy;
import io.github.binancefutures.history.internal.PatientCaller;
import io.github.binancefutures.history.internal.Range;
import io.github.binancefutures.history.internal.Selection;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.GetAlgoOrderParams;
import io.github.binancefutures.model.GetOrderParams;
import io.github.binancefutures.model.ListAlgoOrdersParams;
import io.github.binancefutures.model.ListOrderAmendmentsParams;
import io.github.binancefutures.model.OrderAmendment;
import io.github.binancefutures.model.ServerTime;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.model.Models;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the account, and its orders of both kinds. "No such order" is an empty result, and proves nothing by itself. */
public final class AccountReader {

    private static final Duration SLOW = Duration.ofSeconds(1);

    /** How far the times that a reply, an event and a list give for the placing of one order may differ. */
    private static final Duration SAME_PLACING = Duration.ofSeconds(1);

    private final ClientContext context;
    private final Caller caller;

    public AccountReader(ClientContext context, Caller caller) {
        this.context = context;
        this.caller = caller;
    }

    public <R> CompletableFuture<R> read(Handle<?, R> operation) {
        return call(operation, Map::of);
    }

    /** Returns for how long the exchange can find an order. */
    public OperationFacts.OrderRetention retention() {
        return Objects.requireNonNull(
                Operations.GET_ORDER.facts(context.operations()).orderRetention());
    }

    /** Returns a read that an order waits for, or a failure if the rate budget would make that wait longer than an order may. */
    public <R> CompletableFuture<R> unlessHeldBack(Handle<?, ?> operation, CompletableFuture<R> read) {
        return read.isDone()
                ? read
                : Futures.attempt(() -> {
                    context.budget()
                            .requireRoom(
                                    operation.facts(context.operations()),
                                    context.settings().calls());
                    return read;
                });
    }

    /** Returns a read that a closing order waits for, or a failure if it takes long: the order then goes without it. */
    public <R> CompletableFuture<R> unlessSlow(Handle<?, ?> operation, CompletableFuture<R> read) {
        if (read.isDone()) {
            return read;
        }
        CompletableFuture<R> bounded = read.copy();
        Timers.Timer limit = context.platform()
                .networkTimers()
                .schedule(
                        SLOW,
                        () -> context.execute(() -> bounded.completeExceptionally(new NotExecutedException(
                                new Failure(operation.id(), "got no reply within " + SLOW, "Call again.")
                                        .worthRetrying(true)))));
        return bounded.whenComplete((result, failure) -> limit.cancel());
    }

    /** Returns the open positions. */
    public CompletableFuture<List<PositionSnapshot>> positions() {
        return read(Operations.LIST_POSITIONS)
                .thenApply(rows -> rows.stream()
                        .filter(row -> row.quantity().signum() != 0)
                        .map(PositionSnapshot::of)
                        .toList());
    }

    public CompletableFuture<Instant> serverTime() {
        return read(Operations.GET_SERVER_TIME).thenApply(ServerTime::serverTime);
    }

    public CompletableFuture<Optional<OrderSnapshot>> byId(OrderKey key) {
        return key.conditional()
                ? conditional(GetAlgoOrderParams.builder().algoId(key.id()).build())
                        .thenCompose(found ->
                                found.isPresent() ? CompletableFuture.completedFuture(found) : amongConditional(key))
                : ordinary(GetOrderParams.builder()
                        .symbol(key.symbol())
                        .orderId(key.id())
                        .build());
    }

    public CompletableFuture<Optional<OrderSnapshot>> byClientId(
            String symbol, boolean conditional, String clientOrderId) {
        return conditional
                ? conditional(
                        GetAlgoOrderParams.builder().clientAlgoId(clientOrderId).build())
                : ordinary(GetOrderParams.builder()
                        .symbol(symbol)
                        .clientOrderId(clientOrderId)
                        .build());
    }

    /** Searches the list of all orders for one that a lookup does not find, around the time at which it was placed. */
    public CompletableFuture<Optional<OrderSnapshot>> inHistory(OrderSnapshot known) {
        Instant placed = known.createTime().orElse(known.updateTime());
        return placedBetween(
                        known.symbol(), known.isConditional(), placed.minus(SAME_PLACING), placed.plus(SAME_PLACING))
                .thenApply(rows -> rows.stream().filter(known::isSameOrder).findAny());
    }

    /** Returns the latest order of either kind with a client id, an open one first. */
    public CompletableFuture<Optional<OrderSnapshot>> find(String symbol, String clientOrderId) {
        return byClientId(symbol, true, clientOrderId)
                .thenCompose(
                        found -> followed(found.filter(order -> order.symbol().equals(symbol))))
                .thenCombine(
                        byClientId(symbol, false, clientOrderId),
                        (conditional, ordinary) -> Stream.concat(
                                        conditional.stream(),
                                        ordinary.stream()
                                                .filter(order -> !conditional
                                                        .flatMap(OrderSnapshot::triggeredKey)
                                                        .equals(Optional.of(order.key()))))
                                .max(Comparator.comparing(OrderSnapshot::isOpen)
                                        .thenComparing(OrderSnapshot::updateTime)));
    }

    /** Returns an order as it is now, and a conditional one with the progress of what it placed. */
    public CompletableFuture<Optional<OrderSnapshot>> current(OrderKey key) {
        return byId(key).thenCompose(this::followed);
    }

    public CompletableFuture<Optional<OrderSnapshot>> followed(Optional<OrderSnapshot> order) {
        return order.flatMap(OrderSnapshot::triggeredKey)
                .map(placedKey -> byId(placedKey)
                        .thenApply(placed ->
                                placed.map(order.orElseThrow()::following).or(() -> order)))
                .orElseGet(() -> CompletableFuture.completedFuture(order));
    }

    /** Returns the open orders of one kind, for one symbol or for all. */
    public CompletableFuture<List<OrderSnapshot>> open(@Nullable String symbol, boolean conditional) {
        Map<String, String> selection = symbol == null ? Map.of() : Map.of(Wire.SYMBOL, symbol);
        return conditional
                ? states(call(Operations.LIST_OPEN_ALGO_ORDERS, () -> selection), OrderSnapshots::of)
                : states(call(Operations.LIST_OPEN_ORDERS, () -> selection), OrderSnapshots::of);
    }

    /** Returns the open orders of both kinds. Conditional ones are read first, so that one which triggers meanwhile is not missed. */
    public CompletableFuture<List<OrderSnapshot>> open(@Nullable String symbol) {
        return open(symbol, true)
                .thenCompose(conditional -> open(symbol, false)
                        .thenApply(ordinary -> Stream.concat(ordinary.stream(), conditional.stream())
                                .toList()));
    }

    /** Returns every order that was placed in a past period, or fails. */
    public CompletableFuture<List<OrderSnapshot>> placedBetween(
            String symbol, boolean conditional, Instant from, Instant to) {
        Map<String, String> selection = Map.of(Wire.SYMBOL, symbol);
        return conditional
                ? states(allRows(Operations.LIST_ALGO_ORDERS, selection, from, to), OrderSnapshots::of)
                : states(allRows(Operations.LIST_ORDERS, selection, from, to), OrderSnapshots::of);
    }

    public CompletableFuture<List<Fill>> fills(String symbol, Instant from, Instant to) {
        return allRows(Operations.LIST_FILLS, Map.of(Wire.SYMBOL, symbol), from, to);
    }

    public CompletableFuture<List<OrderAmendment>> amendments(OrderKey key, Instant from, Instant to) {
        Map<String, String> order = Models.arguments(ListOrderAmendmentsParams.builder()
                .symbol(key.symbol())
                .orderId(key.id())
                .build());
        return allRows(Operations.LIST_ORDER_AMENDMENTS, order, from, to);
    }

    /** Hands over the rows of a period, both ends included, page by page. It blocks. */
    @SuppressWarnings("unchecked") // The pages hold the rows of this operation.
    public <M extends Model> void forEachPage(
            Handle<?, List<M>> operation,
            Map<String, String> arguments,
            Instant from,
            Instant to,
            GapPolicy gaps,
            Consumer<List<M>> taker) {
        Selection selection = Selection.of(context.operations(), operation.id(), arguments);
        Download download = new Download(
                PatientCaller.of(context).through(caller), selection, Range.of(from, to.plusMillis(1)), to, gaps);
        while (!download.isDone()) {
            taker.accept((List<M>) download.advance());
        }
    }

    private <M extends Model> CompletableFuture<List<M>> allRows(
            Handle<?, List<M>> operation, Map<String, String> arguments, Instant from, Instant to) {
        return CompletableFuture.supplyAsync(
                () -> {
                    List<M> rows = new ArrayList<>();
                    // What is only partly kept is weighed by whoever asks.
                    forEachPage(operation, arguments, from, to, GapPolicy.stopping(partlyKept -> {}), rows::addAll);
                    return rows;
                },
                context::execute);
    }

    private <P extends Model, R> CompletableFuture<R> read(Handle<P, R> operation, P params) {
        return call(operation, () -> operation.arguments(context.operations(), params));
    }

    private <R> CompletableFuture<R> call(Handle<?, R> handle, Supplier<Map<String, String>> arguments) {
        Operation<R> operation = handle.in(context.operations());
        return Futures.attempt(() -> caller.callAsync(operation, arguments.get()))
                .thenApply(ApiResponse::body);
    }

    private CompletableFuture<Optional<OrderSnapshot>> ordinary(GetOrderParams params) {
        return found(read(Operations.GET_ORDER, params).thenApply(OrderSnapshots::of));
    }

    /** The lookup takes no symbol, so it can return another symbol's order with the same client id. */
    private CompletableFuture<Optional<OrderSnapshot>> conditional(GetAlgoOrderParams params) {
        return found(read(Operations.GET_ALGO_ORDER, params).thenApply(OrderSnapshots::of));
    }

    /** A conditional order that has fired may be missing from its own lookup, and show only in the list of all. */
    private CompletableFuture<Optional<OrderSnapshot>> amongConditional(OrderKey key) {
        ListAlgoOrdersParams from = ListAlgoOrdersParams.builder()
                .symbol(key.symbol())
                .fromAlgoId(key.id())
                .limit(1)
                .build();
        return states(read(Operations.LIST_ALGO_ORDERS, from), OrderSnapshots::of)
                .thenApply(rows ->
                        rows.stream().filter(row -> row.key().equals(key)).findAny());
    }

    private static CompletableFuture<Optional<OrderSnapshot>> found(CompletableFuture<OrderSnapshot> lookup) {
        return Futures.either(
                lookup,
                order -> CompletableFuture.completedFuture(Optional.of(order)),
                failure -> failure instanceof ApiException refusal && refusal.is(ErrorCode.NO_SUCH_ORDER)
                        ? CompletableFuture.completedFuture(Optional.empty())
                        : CompletableFuture.failedFuture(failure));
    }

    private static <M> CompletableFuture<List<OrderSnapshot>> states(
            CompletableFuture<List<M>> rows, Function<M, OrderSnapshot> toOrder) {
        return rows.thenApply(orders -> orders.stream().map(toOrder).toList());
    }
}
