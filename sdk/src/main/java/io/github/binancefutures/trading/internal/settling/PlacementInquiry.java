package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.orders.Action;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a new order by its client id, without mistaking another order with the same id for it. */
record PlacementInquiry(Change change, Validity validity, Instant closing, boolean resumed, AccountReader reader)
        implements Inquiry {

    /** A deadline that a user worked out before placing does not cover what the order then waited for, such as a connection. */
    private static final Duration LONGEST_DELAY = Duration.ofMinutes(1);

    private enum Fit {
        OURS,
        ANOTHER,
        UNCLEAR
    }

    @Override
    public boolean hasUsersTimes() {
        return change.action() == Action.PLACE_EITHER;
    }

    @Override
    public Finding judge(OrderSnapshot seen) {
        boolean rightKind = change.action() == Action.PLACE_EITHER
                || seen.isConditional() == change.action().isConditional();
        return rightKind && fit(seen, null) == Fit.OURS ? Finding.done(seen) : Finding.noTrace(null);
    }

    @Override
    public CompletableFuture<Finding> lookUp(@Nullable Closed closed) {
        if (change.action() != Action.PLACE_EITHER) {
            return lookUp(change.action().isConditional(), closed);
        }
        // Conditional first: the order that one places can carry the same client id.
        return lookUp(true, closed)
                .thenCompose(conditional -> conditional.kind() == Finding.Kind.DONE
                        ? CompletableFuture.completedFuture(conditional)
                        : lookUp(false, closed)
                                .thenApply(
                                        ordinary -> ordinary.kind() == Finding.Kind.NO_TRACE ? conditional : ordinary));
    }

    private CompletableFuture<Finding> lookUp(boolean conditional, @Nullable Closed closed) {
        return reader.byClientId(change.symbol(), conditional, change.clientOrderId())
                .thenCompose(found -> {
                    if (found.isPresent() && fit(found.get(), closed) == Fit.OURS) {
                        return done(found.get());
                    }
                    if (closed == null) {
                        return CompletableFuture.completedFuture(Finding.noTrace(null));
                    }
                    return found.isEmpty() && !conditional
                            ? CompletableFuture.completedFuture(absence(closed))
                            : search(conditional, found, closed);
                });
    }

    /**
     * Searches the lists. No source says which order a lookup returns for a reused id, so ours may be hidden behind a namesake. A conditional
     * order may be missing from its lookup altogether, and show only among the open ones, or, once it has fired, in the list of all.
     */
    private CompletableFuture<Finding> search(boolean conditional, Optional<OrderSnapshot> namesake, Closed closed) {
        Instant from = closed.earliest(validity.timestamp()).minus(GREATEST_LEAD);
        CompletableFuture<List<OrderSnapshot>> open =
                conditional ? reader.open(change.symbol(), true) : CompletableFuture.completedFuture(List.of());
        return open.thenCompose(resting -> reader.placedBetween(
                                change.symbol(), conditional, from, closed.latest(closing))
                        .thenApply(placed -> Stream.of(resting.stream(), placed.stream(), namesake.stream())
                                .flatMap(orders -> orders)))
                .thenCompose(listed -> {
                    List<OrderSnapshot> candidates = listed.filter(
                                    order -> order.clientOrderId().equals(change.clientOrderId()))
                            .toList();
                    Optional<OrderSnapshot> ours = latest(candidates, Fit.OURS, closed);
                    if (ours.isPresent()) {
                        return done(ours.get());
                    }
                    return CompletableFuture.completedFuture(latest(candidates, Fit.UNCLEAR, closed)
                            .map(this::undecided)
                            .orElseGet(() -> absence(closed)));
                });
    }

    private Finding undecided(OrderSnapshot namesake) {
        return Finding.undecided(
                namesake
                        + (namesake.createTime().filter(closing::isBefore).isPresent()
                                ? " was placed soon after the deadline, and may be this order or a later one with the same client id"
                                : " was placed within a second before the request's timestamp, and may be an older order with the same client id"));
    }

    private Optional<OrderSnapshot> latest(List<OrderSnapshot> candidates, Fit wanted, Closed closed) {
        return candidates.stream()
                .filter(order -> fit(order, closed) == wanted)
                .max(Comparator.comparingLong(OrderSnapshot::id));
    }

    private CompletableFuture<Finding> done(OrderSnapshot order) {
        return reader.followed(Optional.of(order))
                .handle((followed, failure) -> Finding.done(failure == null ? followed.orElse(order) : order));
    }

    private Finding absence(Closed closed) {
        Instant forgottenFrom = validity.timestamp()
                .minus(GREATEST_LEAD)
                .plus(reader.retention().unfilled());
        return closed.serverTime().isBefore(forgottenFrom)
                ? Finding.noTrace(null)
                : Finding.undecided(
                        "no order with its client id is open or has filled, but after three days the exchange forgets one that ended unfilled");
    }

    private Fit fit(OrderSnapshot order, @Nullable Closed closed) {
        if (!order.symbol().equals(change.symbol()) || order.id() <= change.orderId()) {
            return Fit.ANOTHER;
        }
        if (change.orderId() == Change.FRESH_ID) {
            return Fit.OURS;
        }
        Instant created = order.createTime().orElse(order.updateTime());
        Instant from = closed == null ? validity.timestamp() : closed.earliest(validity.timestamp());
        Instant to = closed == null ? closing : closed.latest(closing);
        if (created.isBefore(from.minus(GREATEST_LEAD))) {
            return Fit.ANOTHER;
        }
        if (order.createTime().isEmpty()) {
            return Fit.UNCLEAR;
        }
        // While the first call is still settling, this client lets no other order have the id. Afterwards it may have
        // been used again.
        if (resumed && created.isAfter(to)) {
            return hasUsersTimes() && created.isBefore(to.plus(LONGEST_DELAY)) ? Fit.UNCLEAR : Fit.ANOTHER;
        }
        return created.isBefore(closed == null ? from : from.minus(closed.lead())) ? Fit.UNCLEAR : Fit.OURS;
    }
}
