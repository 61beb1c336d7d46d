package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Finds out whether an order was cancelled. */
record CancellationInquiry(Change change, Validity validity, AccountReader reader) implements Inquiry {
    @Override
    public Finding judge(OrderSnapshot seen) {
        if (seen.isTriggered()) {
            return new Finding(Finding.Kind.IMPOSSIBLE, seen, "the order had triggered");
        }
        if (seen.isOpen()) {
            return Finding.noTrace(seen);
        }
        boolean byThisRequest = seen.status().equals(OrderStatus.CANCELED)
                && !seen.updateTime().isBefore(validity.timestamp().minus(GREATEST_LEAD));
        return byThisRequest
                ? Finding.done(seen)
                : new Finding(
                        Finding.Kind.IMPOSSIBLE,
                        seen,
                        "the order had ended as " + seen.status().value());
    }

    @Override
    public CompletableFuture<Finding> lookUp(@Nullable Closed closed) {
        return reader.current(change.key())
                .thenCompose(found ->
                        found.map(order -> confirmed(judge(order), closed)).orElseGet(() -> vanished(closed)));
    }

    /** That a conditional order is still there must also show in the list of open ones. */
    private CompletableFuture<Finding> confirmed(Finding finding, @Nullable Closed closed) {
        if (closed == null
                || finding.kind() != Finding.Kind.NO_TRACE
                || !change.action().isConditional()) {
            return CompletableFuture.completedFuture(finding);
        }
        return reader.open(change.symbol(), true)
                .thenApply(open -> open.stream().anyMatch(order -> order.key().equals(change.key()))
                        ? finding
                        : Finding.undecided(
                                "its lookup shows the order as open, but the list of open orders lacks it"));
    }

    /** The exchange forgets an unfilled order that is over three days old as soon as it is cancelled, so that its absence is the answer. */
    private CompletableFuture<Finding> vanished(@Nullable Closed closed) {
        OrderSnapshot target = change.target();
        if (closed == null || target == null || !isForgottenOnlyIfUnfilled(target, closed.serverTime())) {
            return CompletableFuture.completedFuture(Inquiry.orderNotFound());
        }
        return reader.open(change.symbol(), target.isConditional())
                .thenApply(open -> open.stream()
                        .filter(target::isSameOrder)
                        .findAny()
                        .map(Finding::noTrace)
                        .orElseGet(() -> Finding.done(target.cancelledAt(closed.serverTime()))));
    }

    private boolean isForgottenOnlyIfUnfilled(OrderSnapshot order, Instant now) {
        Duration age = Duration.between(order.createTime().orElse(order.updateTime()), now);
        return order.isOpen()
                && !order.isTriggered()
                && order.filledQuantity().signum() == 0
                && age.compareTo(reader.retention().unfilled()) > 0
                && age.compareTo(reader.retention().filled()) < 0;
    }
}
