package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.Patience;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.rules.Filters;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.sending.Placer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Closes a symbol's positions with market orders that can only reduce them. */
public final class PositionCloser {
    private static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(30);

    private final ClientContext context;
    private final Lifetime lifetime;
    private final AccountReader reader;
    private final PreTradeCheck check;
    private final Placer placer;

    public PositionCloser(
            ClientContext context, Lifetime lifetime, AccountReader reader, PreTradeCheck check, Placer placer) {
        this.context = context;
        this.lifetime = lifetime;
        this.reader = reader;
        this.check = check;
        this.placer = placer;
    }

    /** The future fails if the positions could not be read at all, or the market does not list the symbol. */
    public CompletableFuture<Closure> close(TradingCall call, String symbol) {
        PositionReads reads = new PositionReads(context, reader, Duration.ZERO);
        return call.onWorker(lifetime, DEFAULT_PATIENCE, patience -> {
            List<PositionSnapshot> positions =
                    patience.insist(() -> unlessEnded(patience, reads.next(symbol)), Patience::isPassing);
            if (positions.isEmpty()) {
                requireListed(call, patience, symbol);
            }
            return close(call, patience, positions, () -> reads.next(symbol));
        });
    }

    Closure close(
            TradingCall call,
            Patience patience,
            List<PositionSnapshot> positions,
            Supplier<CompletableFuture<List<PositionSnapshot>>> reads) {
        return new ClosingRun(context.platform(), call, patience, check, placer, reads).close(positions);
    }

    /** An interrupt must not wait for a read that the rate budget holds back. */
    private static <T> CompletableFuture<T> unlessEnded(Patience patience, CompletableFuture<T> read) {
        return patience.awaitAtMost(read, Platform.FOREVER)
                ? read
                : CompletableFuture.failedFuture(new NotSentException(new Failure(
                        Operations.PLACE_ORDER.id(),
                        "was not sent: the call was interrupted, or the client closed",
                        "Call again if you still want it.")));
    }

    /** A misspelt symbol has no position either, and must not pass as closed. */
    private void requireListed(TradingCall call, Patience patience, String symbol) {
        CompletableFuture<Filters> rules = check.rules(call, symbol);
        if (patience.await(rules) && Futures.failureOf(rules) instanceof IllegalArgumentException misspelt) {
            throw misspelt;
        }
    }
}
