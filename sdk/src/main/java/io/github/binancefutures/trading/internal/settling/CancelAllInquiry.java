package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a symbol's orders of one kind are gone. It says nothing until the window has closed, even if they are: till then the
 * request could still strike, and take a stop that the user has placed since.
 */
record CancelAllInquiry(Change change, Validity validity, AccountReader reader) implements Inquiry {
    @Override
    public Finding judge(OrderSnapshot seen) {
        return Finding.noTrace(null);
    }

    @Override
    public CompletableFuture<Finding> lookUp(@Nullable Closed closed) {
        if (closed == null) {
            return CompletableFuture.completedFuture(Finding.noTrace(null));
        }
        return reader.open(change.symbol(), change.action().isConditional())
                .thenApply(open -> open.stream()
                        .filter(order -> !order.createTime()
                                .orElse(Instant.MIN)
                                .isAfter(validity.timestamp().plus(closed.lead())))
                        .findFirst()
                        .map(Finding::noTrace)
                        .orElseGet(() -> Finding.done(null)));
    }
}
