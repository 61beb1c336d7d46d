package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.internal.orders.FillId;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How much of one entry is still held, by its orders and by the account. Its guard's lock guards it. */
final class Holding {
    private static final int FILLS_KEPT = 256;

    final ExitOrders stops = new ExitOrders();
    final ExitOrders takeProfits = new ExitOrders();
    final ExitOrders closes = new ExitOrders();

    private final Map<PositionSide, BigDecimal> account = new HashMap<>();
    private @Nullable OrderSnapshot entry;
    private Instant since;
    private BigDecimal fillsHeard = BigDecimal.ZERO;

    /** So much of the entry had filled when the account was last seen to hold none of it. */
    private BigDecimal goneUpTo = BigDecimal.ZERO;

    /** Whether that was because another order closed it, and not because the entry has only closed an opposite position so far. */
    private boolean closedAnotherWay;

    private final Deque<Fill> latestFills = new ArrayDeque<>();
    private List<FillTrail.Loss> losses = List.of();

    /** Whether some of it may be gone in a way that later news would hide. Only the exchange's list of fills settles that. */
    private boolean trailOwed;

    private boolean wasOpposite;
    private boolean suspected;

    Holding(Instant followedFrom) {
        since = followedFrom;
    }

    Optional<OrderSnapshot> entry() {
        return Optional.ofNullable(entry);
    }

    /** Returns a time before the entry's first fill. */
    Instant since() {
        return since;
    }

    ExitOrders of(ExitKind kind) {
        return switch (kind) {
            case STOP -> stops;
            case TAKE_PROFIT -> takeProfits;
            case CLOSE -> closes;
        };
    }

    Stream<ExitOrders> exits() {
        return Stream.of(stops, takeProfits, closes);
    }

    void onEntry(OrderSnapshot news) {
        if (entry == null) {
            entry = news;
            // News may not say when its order was placed, and may come long after its first fills.
            since = Collections.min(List.of(since, news.createTime().orElse(news.updateTime())))
                    .minusSeconds(1);
        } else if (entry.isSameOrder(news)) {
            entry = entry.advancedTo(news, false);
        }
    }

    void onFill(Fill fill) {
        if (entry != null && entry.hasFill(fill)) {
            fillsHeard = fillsHeard.add(fill.quantity());
        }
        latestFills.add(fill);
        if (latestFills.size() > FILLS_KEPT) {
            latestFills.remove();
        }
    }

    void resume(PositionHistory history) {
        onEntry(history.entry());
        fillsHeard = entered();
        history.positions().forEach(this::onEarlierPosition);
        goneUpTo(history.goneUpTo());
        trailOwed = entered().signum() > 0;
        history.trail().ifPresent(this::onTrail);
    }

    /** A position that ends counts only for the fills that the stream gave before it: it may be late news of the trade before this one. */
    void onPosition(PositionSnapshot position) {
        boolean wasHeld = entry != null && !isMissingFromAccount();
        account.put(position.positionSide(), position.quantity());
        if (wasHeld && isMissingFromAccount()) {
            goneUpTo(fillsHeard.min(entered()));
            closedAnotherWay |= goneUpTo.signum() > 0;
        }
    }

    /** Takes the exchange's own account of the fills, unless it lacks one that the stream has given. */
    void onTrail(FillTrail trail) {
        Set<FillId> listed = trail.fills().stream().map(FillId::of).collect(Collectors.toSet());
        if (heard().fills().stream().allMatch(fill -> listed.contains(FillId.of(fill)))) {
            losses = trail.losses(this::isOwnExit);
            closedAnotherWay |= losses.stream().anyMatch(FillTrail.Loss::closed);
            latestFills.clear();
            trailOwed = false;
            wasOpposite = false;
        }
    }

    /** Takes a position that the tracker had before it told this guard of any. */
    void onEarlierPosition(PositionSnapshot position) {
        account.putIfAbsent(position.positionSide(), position.quantity());
    }

    /** Takes a reading of the account's positions that began when this much had filled. */
    void onReading(List<PositionSnapshot> positions, BigDecimal filledBefore) {
        account.clear();
        positions.forEach(position -> account.put(position.positionSide(), position.quantity()));
        suspected = false;
        if (isMissingFromAccount()) {
            goneUpTo(filledBefore);
        }
    }

    /** Takes the word of another part of the client that the position is gone, whatever the stream has said. */
    void suspect() {
        suspected = true;
    }

    void oweTrail() {
        trailOwed = true;
    }

    boolean needsReading() {
        return quantity().signum() > 0 && (suspected || isMissingFromAccount());
    }

    /** Tells whether the account may have less than what counts as held, or may have had less at some time. */
    boolean needsTrail() {
        if (entry == null) {
            return false;
        }
        FillTrail heard = heard();
        BigDecimal held = quantity();
        wasOpposite |= heard.heldNow().signum() < 0;
        boolean less = held.signum() > 0 && heard.leastHeld().compareTo(held) < 0;
        // Without such a cause, it is mostly the event of the position that is a moment behind that of the fill.
        trailOwed |= less && (wasOpposite || heard.hasOppositeFill(fill -> !isOwnExit(fill)));
        trailOwed |= heard.beforeLastFill().hasOppositeFill(fill -> !isOwnExit(fill));
        return less || trailOwed;
    }

    boolean hasFillSince(Instant time) {
        return latestFills.stream().anyMatch(fill -> !fill.time().isBefore(time));
    }

    BigDecimal entered() {
        return entry == null ? BigDecimal.ZERO : entry.filledQuantity();
    }

    BigDecimal quantity() {
        BigDecimal exited = exits().map(ExitOrders::filled).reduce(BigDecimal.ZERO, BigDecimal::add);
        // The news that an exit has fired can come after its fill.
        BigDecimal lost = losses.stream()
                .filter(loss -> !isOwnExit(loss.fill()))
                .map(FillTrail.Loss::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal gone = exits().map(ExitOrders::filledSinceMark).reduce(goneUpTo, BigDecimal::add);
        return entered().subtract(exited.add(lost).max(gone)).max(BigDecimal.ZERO);
    }

    /** Tells whether an exit has begun, so that no more of the entry is wanted. */
    boolean isLeaving() {
        return closedAnotherWay
                || stops.hasFired()
                || takeProfits.hasFired()
                || closes.all().findAny().isPresent();
    }

    /** Returns the exits that are trading at this moment. */
    List<OrderSnapshot> working() {
        return exits().flatMap(ExitOrders::all)
                .filter(order -> order.isOpen() && (order.isTriggered() || !order.isConditional()))
                .toList();
    }

    private void goneUpTo(BigDecimal filled) {
        if (filled.compareTo(goneUpTo) > 0) {
            goneUpTo = filled;
            exits().forEach(ExitOrders::mark);
            trailOwed = true;
        }
    }

    private boolean isMissingFromAccount() {
        return entry != null
                && account.getOrDefault(entry.positionSide(), BigDecimal.ZERO).signum()
                        != (entry.side().equals(Side.BUY) ? 1 : -1);
    }

    /** Returns the end of the trail as the stream has given it. */
    private FillTrail heard() {
        OrderSnapshot known = Objects.requireNonNull(entry);
        return FillTrail.of(
                known,
                latestFills.stream()
                        .filter(fill -> !fill.time().isBefore(since))
                        .toList(),
                account.getOrDefault(known.positionSide(), BigDecimal.ZERO));
    }

    private boolean isOwnExit(Fill fill) {
        return exits().flatMap(ExitOrders::all).anyMatch(exit -> exit.hasFill(fill));
    }
}
