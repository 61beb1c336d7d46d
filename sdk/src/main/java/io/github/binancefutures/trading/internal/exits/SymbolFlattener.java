package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Patience;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Empties one symbol: cancels what could add to its positions, closes those, and only then cancels their stops. It blocks. */
final class SymbolFlattener {
    /** How long a round waits for its cancels. One that is lost is settled meanwhile, and the next round cancels what is left. */
    private static final Duration BRIEFLY = Duration.ofSeconds(1);

    private static final Duration FOR_GUARDS = Duration.ofSeconds(10);

    private final ExitParts parts;
    private final TradingCall call;
    private final Patience patience;
    private final PositionReads reads;
    private final String symbol;
    private final List<OrderSnapshot> closingOrders = new ArrayList<>();
    private final List<CompletableFuture<?>> sweeps = new ArrayList<>();
    private @Nullable RuntimeException failure;

    /** What was closed, why it gave up if it did, and whether that is because the exchange does not know the symbol. */
    record Report(List<OrderSnapshot> closingOrders, Optional<String> problem, boolean unlisted) {}

    SymbolFlattener(ExitParts parts, TradingCall call, Patience patience, PositionReads reads, String symbol) {
        this.parts = parts;
        this.call = call;
        this.patience = patience;
        this.reads = reads;
        this.symbol = symbol;
    }

    /** Starts from the symbol's positions as they were just read, or are about to be. */
    Report run(CompletableFuture<List<PositionSnapshot>> positions) {
        Optional<String> problem = rounds(positions);
        // Until a lost cancel-all is settled, it could still strike an order that the user places next.
        patience.await(CompletableFuture.allOf(sweeps.toArray(CompletableFuture<?>[]::new)));
        return new Report(
                closingOrders, problem, failure instanceof ApiException refusal && refusal.is(ErrorCode.BAD_SYMBOL));
    }

    private Optional<String> rounds(CompletableFuture<List<PositionSnapshot>> first) {
        CompletableFuture<List<PositionSnapshot>> positions = first;
        for (int round = 1; ; round++) {
            failure = null;
            CompletableFuture<?> ordinary = sweep(false);
            Optional<List<PositionSnapshot>> open = answer(positions);
            if (open.isPresent() && !open.get().isEmpty()) {
                var unused = cancelUnlessProtecting(open.get());
                Closure closure = parts.closer().close(call, patience, open.get(), () -> reads.next(symbol));
                closure.orders().stream()
                        .filter(Result.Done.class::isInstance)
                        .forEach(done -> closingOrders.add(((Result.Done) done).order()));
                if (!closure.remaining().isEmpty()) {
                    patience.awaitAtMost(cancelUnlessProtecting(closure.remaining()), BRIEFLY);
                    return Optional.of(closure.obstacle());
                }
                patience.awaitAtMost(ordinary, BRIEFLY);
                open = answer(reads.next(symbol));
            }
            if (open.filter(List::isEmpty).isPresent() && cancelTheRest(ordinary)) {
                CompletableFuture<?> guards = parts.emptied().apply(symbol);
                if (patience.isLeft()) {
                    patience.awaitAtMost(guards, FOR_GUARDS);
                }
                return Optional.empty();
            }
            if ((failure != null && !Patience.isPassing(failure)) || !patience.pause(round, failure)) {
                return Optional.of(failure == null ? "the time allowed ran out" : String.valueOf(failure.getMessage()));
            }
            positions = reads.next(symbol);
        }
    }

    /** Tells whether no order is left. */
    private boolean cancelTheRest(CompletableFuture<?> ordinary) {
        CompletableFuture<?> both = CompletableFuture.allOf(ordinary, sweep(true));
        patience.awaitAtMost(both, BRIEFLY);
        if (both.isDone() && !both.isCompletedExceptionally()) {
            return true;
        }
        boolean gone = answer(parts.reader().open(symbol)).filter(List::isEmpty).isPresent();
        if (failure == null && Futures.failureOf(both) instanceof NotExecutedException refused) {
            failure = refused;
        }
        return gone;
    }

    /** A conditional order that protects nothing could open a position while the others are being closed. */
    private CompletableFuture<?> cancelUnlessProtecting(List<PositionSnapshot> positions) {
        return parts.reader().open(symbol, true).thenCompose(orders -> {
            Holdings held = new Holdings(positions, orders);
            return parts.canceller()
                    .cancel(
                            call,
                            orders.stream()
                                    .filter(order -> !held.protects(order))
                                    .toList());
        });
    }

    private CompletableFuture<?> sweep(boolean conditional) {
        CompletableFuture<?> sweep = parts.canceller().cancelAll(call, symbol, conditional);
        sweeps.add(sweep);
        return sweep;
    }

    private <T> Optional<T> answer(CompletableFuture<T> read) {
        if (!patience.await(read) && !patience.awaitAtMost(read, BRIEFLY)) {
            return Optional.empty();
        }
        failure = Futures.failureOf(read);
        return failure == null ? Optional.of(read.join()) : Optional.empty();
    }
}
