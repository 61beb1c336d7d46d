package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.model.OrderAmendment;
import io.github.binancefutures.model.OrderStatus;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Finds out whether an order got its new size and price. The exchange cuts a closing order down to its position, so that may get less. */
record ModificationInquiry(
        Change change, Validity validity, Instant closing, AccountReader reader, RecentAmendments others)
        implements Inquiry {
    /** How far the times that a reply and the list of amendments give for one modification may differ. */
    private static final Duration SAME_AMENDMENT = Duration.ofMillis(100);

    /** The order may have had the same terms before, so only a state from after the request counts. */
    @Override
    public Finding judge(OrderSnapshot seen) {
        return (hasNewTerms(seen)
                                || wasShrunkByIt(seen)
                                || (isMatched(seen) && seen.isJustAmended() && !isLeftByAnother(seen)))
                        && !seen.updateTime().isBefore(validity.timestamp())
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
            if (hasNewTerms(order) || judge(order).kind() == Finding.Kind.DONE || wasCancelledByIt(order, closed)) {
                return CompletableFuture.completedFuture(Finding.done(order));
            }
            if (!order.updateTime().isAfter(validity.timestamp()) && !mayBeShrunk(order) && !isMatched(order)) {
                return CompletableFuture.completedFuture(Finding.noTrace(order));
            }
            // A later change may have overwritten this one, and shrinking or matching may have left the terms as they
            // were.
            return reader.amendments(change.key(), validity.timestamp().minus(closed.lead()), closing)
                    .thenApply(
                            history -> unexplained(history).stream().anyMatch(amendment -> isThisOne(amendment, order))
                                    ? Finding.done(order)
                                    : Finding.noTrace(order));
        });
    }

    private boolean isLeftByAnother(OrderSnapshot seen) {
        return others.of(change.key()).stream()
                .anyMatch(known ->
                        isAbout(known, seen.quantity(), seen.price().orElse(BigDecimal.ZERO), seen.updateTime()));
    }

    /** Each modification that is known to be done explains one amendment. */
    private List<OrderAmendment> unexplained(List<OrderAmendment> history) {
        List<OrderAmendment> left = new ArrayList<>(history);
        for (OrderSnapshot known : others.of(change.key())) {
            left.stream()
                    .filter(amendment -> isAbout(
                            known,
                            amendment.changes().quantity().after(),
                            amendment.changes().price().after(),
                            amendment.time()))
                    .findFirst()
                    .ifPresent(left::remove);
        }
        return left;
    }

    private static boolean isAbout(OrderSnapshot known, BigDecimal quantity, BigDecimal price, Instant time) {
        return known.hasTerms(quantity, price)
                && Duration.between(known.updateTime(), time).abs().compareTo(SAME_AMENDMENT) <= 0;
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

    /** A price from the book can be any, so only the exchange's word that it amended the order shows such a change. */
    private boolean isMatched(OrderSnapshot order) {
        return change.price().signum() == 0 && order.quantity().compareTo(change.quantity()) == 0;
    }

    private boolean mayBeShrunk(OrderSnapshot order) {
        return order.reduces()
                && order.quantity().compareTo(change.quantity()) < 0
                && order.hasTerms(order.quantity(), change.price());
    }

    /** A fill also makes an order look newly changed, so it takes the exchange's word, or a change that no fill explains. */
    private boolean wasShrunkByIt(OrderSnapshot order) {
        OrderSnapshot before = change.target();
        return mayBeShrunk(order)
                && (order.isJustAmended()
                        || (before != null
                                && order.isOpen()
                                && !before.hasTerms(before.quantity(), change.price())
                                && before.filledQuantity().compareTo(order.filledQuantity()) == 0));
    }

    private boolean isThisOne(OrderAmendment amendment, OrderSnapshot order) {
        int size = amendment.changes().quantity().after().compareTo(change.quantity());
        return (size == 0 || (size < 0 && order.reduces()))
                && (change.price().signum() == 0
                        || amendment.changes().price().after().compareTo(change.price()) == 0);
    }
}
