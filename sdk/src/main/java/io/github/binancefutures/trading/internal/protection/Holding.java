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
    private Instant since = Instant.EPOCH;
    private BigDecimal fillsHeard = BigDecimal.ZERO;

    /** So much of the entry had filled when the account was last seen to hold none of it. */
    private BigDecimal goneUpTo = BigDecimal.ZERO;

    /** Whether that was because another order closed it, and not because the entry has only closed an opposite position so far. */
    private boolean closedAnotherWay;

    private final Deque<Fill> latestFills = new ArrayDeque<>();
    private List<FillTrail.Loss> losses = List.of();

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
            // A reply does not say when its order was placed, and may come after its first fills.
            since = news.createTime().orElse(news.updateTime()).minusSeconds(1);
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
        goneUpTo = goneUpTo.max(history.goneUpTo());
        closedAnotherWay |= history.closedAnotherWay();
        history.trail().ifPresent(this::onTrail);
    }

    /** A position that ends counts only for the fills that the stream gave before it: it may be late news of the trade before this one. */
    void onPosition(PositionSnapshot position) {
        boolean wasHeld = entry != null && !isMissingFromAccount();
        account.put(position.positionSide(), position.quantity());
        if (wasHeld && isMissingFromAccount()) {
            goneUpTo = goneUpTo.max(fillsHeard.min(entered()));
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
        if (isMissingFromAccount()) {
            goneUpTo = goneUpTo.max(filledBefore);
        }
    }

    boolean isMissingFromAccount() {
        return entry != null
                && account.getOrDefault(entry.positionSide(), BigDecimal.ZERO).signum()
                        != (entry.side().equals(Side.BUY) ? 1 : -1);
    }

    /** Tells whether, by the stream, the account has less than what counts as held, or has had less at some time. */
    boolean mayExceedAccount() {
        return entry != null && heard().leastHeld().compareTo(quantity()) < 0;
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
        return entered().subtract(exited.add(lost).max(goneUpTo)).max(BigDecimal.ZERO);
    }

    /** Tells whether an exit has begun, so that no more of the entry is wanted. */
    boolean isLeaving() {
        return closedAnotherWay
                || (goneUpTo.signum() > 0 && heard().closedUpTo().signum() > 0)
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
