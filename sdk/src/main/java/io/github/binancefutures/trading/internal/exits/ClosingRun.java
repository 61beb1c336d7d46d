package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Patience;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.rules.FilterRefusal;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.sending.Placer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sends market orders until one symbol's positions are closed. It blocks. The orders can only reduce, so the next may go while a lost one
 * is still being settled. Replies say what is left; the positions are read only to confirm the end, or where replies leave doubt.
 */
final class ClosingRun {
    /** How long the next round waits for an order's outcome, and for a read. */
    private static final Duration BRIEFLY = Duration.ofSeconds(2);

    private static final int HOPELESS_REFUSALS = 3;

    private static final Set<ErrorCode> NOTHING_TO_REDUCE =
            EnumSet.of(ErrorCode.REDUCE_ONLY_REJECT, ErrorCode.POSITION_NOT_SUFFICIENT);

    private final Platform platform;
    private final TradingCall call;
    private final Patience patience;
    private final PreTradeCheck check;
    private final Placer placer;
    private final Supplier<CompletableFuture<List<PositionSnapshot>>> reads;
    private final List<CompletableFuture<Result>> sent = new ArrayList<>();
    private List<PositionSnapshot> left = List.of();
    private @Nullable BigDecimal refusedSize;
    private Result.@Nullable NotDone refusal;
    private int finalRefusals;

    ClosingRun(
            Platform platform,
            TradingCall call,
            Patience patience,
            PreTradeCheck check,
            Placer placer,
            Supplier<CompletableFuture<List<PositionSnapshot>>> reads) {
        this.platform = platform;
        this.call = call;
        this.patience = patience;
        this.check = check;
        this.placer = placer;
        this.reads = reads;
    }

    /** Closes these positions, and any that later reads show. It sends at least one round, however little time is left. */
    Closure close(List<PositionSnapshot> positions) {
        left = positions;
        for (int idle = 0; !left.isEmpty(); ) {
            idle = round() ? 0 : idle + 1;
            if (left.isEmpty()
                    || finalRefusals >= HOPELESS_REFUSALS
                    || !(idle == 0
                            ? patience.isLeft()
                            : patience.pause(idle, refusal == null ? null : refusal.reason()))) {
                break;
            }
        }
        // Until a lost order is settled, it could still strike a position that the user opens next.
        List<Result> results = Futures.join(platform, Futures.all(sent));
        if (!left.isEmpty()) {
            readAgain();
        }
        Stream<Result> traded = results.stream().filter(ClosingRun::mayHaveTraded);
        return new Closure(
                Stream.concat(traded, Stream.ofNullable(left.isEmpty() ? null : refusal))
                        .toList(),
                left,
                obstacle());
    }

    /** Sends one order for each position, and tells whether it is worth going on at once. */
    private boolean round() {
        List<OrderTicket> tickets = left.stream().map(this::orderFor).toList();
        // One by one: a batch has a weight, and a single order has none.
        List<CompletableFuture<Result>> orders = tickets.stream()
                .map(order -> placer.place(call, List.of(order)).thenApply(results -> results.get(0)))
                .toList();
        sent.addAll(orders);
        patience.awaitAtMost(Futures.all(orders), BRIEFLY);
        boolean progress = false;
        boolean doubt = false;
        List<PositionSnapshot> after = new ArrayList<>(left);
        refusal = null;
        for (int index = 0; index < orders.size(); index++) {
            Result result = orders.get(index).isDone() ? Futures.join(platform, orders.get(index)) : null;
            if (result instanceof Result.Done done && !done.order().isOpen()) {
                after.set(index, after.get(index).less(done.order().filledQuantity()));
                progress |= done.order().filledQuantity().signum() > 0;
            } else if (result instanceof Result.NotDone refused) {
                progress |= learnFrom(refused, tickets.get(index));
                doubt |= NOTHING_TO_REDUCE.contains(ErrorCode.of(refused.reason()));
            } else {
                doubt = true;
            }
        }
        finalRefusals = progress ? 0 : finalRefusals;
        left = after.stream()
                .filter(position -> position.quantity().signum() != 0)
                .toList();
        if (doubt || left.isEmpty()) {
            readAgain();
        }
        return progress;
    }

    /** Tells whether a smaller order may now succeed. */
    private boolean learnFrom(Result.NotDone refused, OrderTicket order) {
        refusal = refused;
        ErrorCode code = ErrorCode.of(refused.reason());
        if (code == ErrorCode.QTY_GREATER_THAN_MAX_QTY || refused.reason() instanceof FilterRefusal) {
            BigDecimal size = order.quantity().orElseThrow();
            refusedSize = code == ErrorCode.QTY_GREATER_THAN_MAX_QTY ? size : refusedSize;
            patience.awaitAtMost(check.rules(call, order.symbol()), BRIEFLY);
            if (sizeFor(order.symbol(), size).compareTo(size) < 0) {
                return true;
            }
        }
        if (!refused.reason().isRetryable()
                && code != ErrorCode.MARKET_ORDER_REJECT
                && !NOTHING_TO_REDUCE.contains(code)) {
            finalRefusals++;
        }
        return false;
    }

    private OrderTicket orderFor(PositionSnapshot position) {
        return OrderTicket.of(OrderType.MARKET, position.symbol(), position.closingSide())
                .withPositive(
                        Wire.QUANTITY,
                        sizeFor(position.symbol(), position.quantity().abs()))
                .reducing(position.positionSide());
    }

    /** Where the filters cannot say how large an order may be, a size that the exchange has refused is halved. */
    private BigDecimal sizeFor(String symbol, BigDecimal whole) {
        BigDecimal size = check.lastKnownRules(symbol)
                .map(rules -> rules.marketOrderSizes(whole).get(0))
                .orElse(whole);
        if (refusedSize == null || size.compareTo(refusedSize) < 0) {
            return size;
        }
        BigDecimal half = refusedSize.divide(
                BigDecimal.valueOf(2),
                Math.max(0, refusedSize.stripTrailingZeros().scale()),
                RoundingMode.CEILING);
        return half.min(size);
    }

    /** If the positions cannot be read soon, the replies' count stands. */
    private void readAgain() {
        CompletableFuture<List<PositionSnapshot>> read = reads.get();
        if (patience.awaitAtMost(read, BRIEFLY) && !read.isCompletedExceptionally()) {
            left = read.join();
        }
    }

    private String obstacle() {
        if (patience.wasEnded()) {
            return "the call was interrupted, or the client closed";
        }
        if (refusal == null || refusal.reason().is(ErrorCode.MARKET_ORDER_REJECT)) {
            return "the book did not take more in the time allowed";
        }
        return "the last order failed (" + refusal.reason().getMessage() + ")";
    }

    private static boolean mayHaveTraded(Result result) {
        return result instanceof Result.Unknown
                || (result instanceof Result.Done done
                        && (done.order().isOpen()
                                || done.order().filledQuantity().signum() > 0));
    }
}
