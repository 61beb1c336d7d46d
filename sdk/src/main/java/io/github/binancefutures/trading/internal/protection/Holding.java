package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How much of one entry is still held, by its orders and by the account. Its guard's lock guards it. */
final class Holding {
    final ExitOrders stops = new ExitOrders();
    final ExitOrders takeProfits = new ExitOrders();
    final ExitOrders closes = new ExitOrders();

    private final Map<PositionSide, BigDecimal> account = new HashMap<>();
    private @Nullable OrderSnapshot entry;
    private BigDecimal fillsHeard = BigDecimal.ZERO;

    /** So much of the entry had filled when the account was last seen to hold none of it. */
    private BigDecimal closedUpTo = BigDecimal.ZERO;

    Optional<OrderSnapshot> entry() {
        return Optional.ofNullable(entry);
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
        entry = entry == null ? news : entry.isSameOrder(news) ? entry.advancedTo(news, false) : entry;
    }

    void onFill(Fill fill) {
        if (entry != null && entry.hasFill(fill)) {
            fillsHeard = fillsHeard.add(fill.quantity());
        }
    }

    void resume(PositionHistory history) {
        onEntry(history.entry());
        fillsHeard = entered();
        history.positions().forEach(this::onEarlierPosition);
        closedUpTo = closedUpTo.max(history.closedUpTo());
    }

    /** A flat position counts only for the fills that the stream gave before it: it may be late news of the trade before this one. */
    void onPosition(PositionSnapshot position) {
        account.put(position.positionSide(), position.quantity());
        if (entry != null && position.positionSide().equals(entry.positionSide()) && isMissingFromAccount()) {
            closedUpTo = closedUpTo.max(fillsHeard.min(entered()));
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
            closedUpTo = closedUpTo.max(filledBefore);
        }
    }

    boolean isMissingFromAccount() {
        return entry != null
                && account.getOrDefault(entry.positionSide(), BigDecimal.ZERO).signum()
                        != (entry.side().equals(Side.BUY) ? 1 : -1);
    }

    BigDecimal entered() {
        return entry == null ? BigDecimal.ZERO : entry.filledQuantity();
    }

    BigDecimal quantity() {
        BigDecimal exited = exits().map(ExitOrders::filled).reduce(BigDecimal.ZERO, BigDecimal::add);
        return entered().subtract(exited.max(closedUpTo)).max(BigDecimal.ZERO);
    }

    /** Tells whether an exit has begun, so that no more of the entry is wanted. */
    boolean isLeaving() {
        return closedUpTo.signum() > 0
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
}
