package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.model.OrderAmendment;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Finds out whether an order got its new size and price. */
record ModificationInquiry(Change change, Validity validity, Instant closing, AccountReader reader) implements Inquiry {
    /** The order may have had the same terms before, so only a state from after the request counts. */
    @Override
    public Finding judge(OrderSnapshot seen) {
        return hasNewTerms(seen) && !seen.updateTime().isBefore(validity.timestamp())
                ? Finding.done(seen)
                : Finding.noTrace(seen);
    }

    @Override
    public CompletableFuture<Finding> lookUp(@Nullable Closed closed) {
        return reader.byId(change.key()).thenCompose(found -> {
            if (found.isEmpty() || closed == null) {
                return CompletableFuture.completedFuture(found.map(this::judge).orElseGet(Inquiry::orderNotFound));
            }
            OrderSnapshot order = found.get();
            if (hasNewTerms(order) || wasCancelledByIt(order, closed)) {
                return CompletableFuture.completedFuture(Finding.done(order));
            }
            if (!order.updateTime().isAfter(validity.timestamp())) {
                return CompletableFuture.completedFuture(Finding.noTrace(order));
            }
            // It has changed since, and that may have overwritten this modification.
            return reader.amendments(change.key(), validity.timestamp(), closing)
                    .thenApply(history ->
                            history.stream().anyMatch(this::isThisOne) ? Finding.done(order) : Finding.noTrace(order));
        });
    }

    private boolean hasNewTerms(OrderSnapshot order) {
        return order.hasTerms(change.quantity(), change.price());
    }

    /** The exchange cancels an order rather than shrink it below its fills, or let a post-only one cross the book. */
    private boolean wasCancelledByIt(OrderSnapshot order, Closed closed) {
        return order.status().equals(OrderStatus.CANCELED)
                && !order.updateTime().isBefore(validity.timestamp().minus(closed.lead()))
                && !order.updateTime().isAfter(closing)
                && (order.filledQuantity().compareTo(change.quantity()) >= 0
                        || order.timeInForce().equals(TimeInForce.GTX));
    }

    private boolean isThisOne(OrderAmendment amendment) {
        return amendment.changes().quantity().after().compareTo(change.quantity()) == 0
                && amendment.changes().price().after().compareTo(change.price()) == 0;
    }
}
