package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Reads the positions for several symbols that are being closed at once, with one request for all who asked before it left. */
final class PositionReads {
    private final ClientContext context;
    private final AccountReader reader;
    private final Timers timers;
    private final long spacing;
    private @Nullable CompletableFuture<List<PositionSnapshot>> waiting;
    private long notBefore;

    PositionReads(ClientContext context, AccountReader reader, Duration spacing) {
        this.context = context;
        this.reader = reader;
        this.timers = context.platform().networkTimers();
        this.spacing = spacing.toNanos();
        this.notBefore = timers.nanos();
    }

    /** Returns a symbol's open positions, from a request that leaves after this call. */
    CompletableFuture<List<PositionSnapshot>> next(String symbol) {
        return next().thenApply(all -> all.stream()
                .filter(position -> position.symbol().equals(symbol))
                .toList());
    }

    CompletableFuture<List<PositionSnapshot>> next() {
        CompletableFuture<List<PositionSnapshot>> read = new CompletableFuture<>();
        long wait;
        synchronized (this) {
            if (waiting != null) {
                return waiting;
            }
            waiting = read;
            wait = notBefore - timers.nanos();
        }
        if (wait <= 0) {
            start(read);
        } else {
            timers.schedule(Duration.ofNanos(wait), () -> context.execute(() -> start(read)));
        }
        return read;
    }

    private void start(CompletableFuture<List<PositionSnapshot>> read) {
        synchronized (this) {
            waiting = null;
            notBefore = timers.nanos() + spacing;
        }
        Futures.whenDone(reader.positions(), read::complete, read::completeExceptionally);
    }
}
