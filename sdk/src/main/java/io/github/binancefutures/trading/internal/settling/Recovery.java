package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.journal.ChangeJournal;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Settles the changes that a journal had in flight when its last client stopped. */
public final class Recovery {
    private Recovery() {}

    /** Returns the result of each, in the journal's order. The future does not fail. */
    public static CompletableFuture<Map<UnsettledChange, Result>> run(
            ClientContext context,
            TradingCall call,
            AccountReader reader,
            Settler settler,
            ChangeJournal journal,
            List<UnsettledChange> inFlight) {
        if (inFlight.isEmpty()) {
            return CompletableFuture.completedFuture(Map.of());
        }
        return context.clock()
                .ready()
                .handle((ready, failure) -> context.clock().instant())
                .thenCompose(now -> {
                    // A request may have waited for anything after it was written down, but not beyond the end of its
                    // process.
                    List<UnsettledChange> changes = inFlight.stream()
                            .map(change -> change.sentNoLaterThan(now.plus(Inquiry.GREATEST_LEAD)))
                            .toList();
                    return Futures.all(changes.stream()
                                    .map(change -> settler.resume(call, change))
                                    .toList())
                            .thenApply(results -> {
                                Map<UnsettledChange, Result> settled = new LinkedHashMap<>();
                                for (int index = 0; index < changes.size(); index++) {
                                    settled.put(changes.get(index), results.get(index));
                                    if (inFlight.get(index)
                                            .deadline()
                                            .plus(reader.retention().unfilled())
                                            .isBefore(now)) {
                                        // If it is still unknown, no later start could find out more.
                                        journal.ended(changes.get(index).change(), null);
                                    }
                                }
                                return settled;
                            });
                });
    }
}
