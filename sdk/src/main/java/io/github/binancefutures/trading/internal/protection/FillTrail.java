package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/**
 * How an account came to its position on an entry's side. Quantities count up in the entry's direction. An order that is not the entry's
 * own takes from it last: only what the account no longer has is gone.
 *
 * @param fills every fill of that position since the entry was placed, oldest first
 */
record FillTrail(OrderSnapshot entry, List<Fill> fills, BigDecimal heldNow) {
    /**
     * A part of the entry that is not held, and the fill that is the reason: one of the entry that closed an opposite position, or another
     * order's that took from it.
     *
     * @param closed whether another order took all there was
     */
    record Loss(Fill fill, BigDecimal quantity, boolean closed) {}

    static FillTrail of(OrderSnapshot entry, Collection<Fill> fills, BigDecimal position) {
        return new FillTrail(
                entry,
                fills.stream()
                        .filter(fill -> fill.positionSide().equals(entry.positionSide()))
                        .sorted(Comparator.comparing(Fill::time).thenComparingLong(Fill::tradeId))
                        .toList(),
                entry.side().equals(Side.BUY) ? position : position.negate());
    }

    static FillTrail of(OrderSnapshot entry, Collection<Fill> fills, List<PositionSnapshot> positions) {
        return of(
                entry,
                fills,
                positions.stream()
                        .filter(position -> position.positionSide().equals(entry.positionSide()))
                        .map(PositionSnapshot::quantity)
                        .findAny()
                        .orElse(BigDecimal.ZERO));
    }

    /** Tells whether it has all the fills of the entry. */
    boolean isWhole() {
        return fills.stream()
                        .filter(entry::hasFill)
                        .map(Fill::quantity)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .compareTo(entry.filledQuantity())
                == 0;
    }

    /** Returns the least that the account has held since the entry's last fill. The latest fills alone will do for this. */
    BigDecimal leastHeld() {
        BigDecimal held = heldNow;
        BigDecimal least = held;
        for (int i = fills.size() - 1; i >= 0 && !entry.hasFill(fills.get(i)); i--) {
            held = held.subtract(change(fills.get(i)));
            least = least.min(held);
        }
        return least;
    }

    boolean hasOppositeFill(Predicate<Fill> counts) {
        return fills.stream().anyMatch(fill -> change(fill).signum() < 0 && counts.test(fill));
    }

    /** Returns the trail up to the entry's last fill, of which {@link #leastHeld} says nothing. Its position is not known. */
    FillTrail beforeLastFill() {
        int end = fills.size();
        while (end > 0 && !entry.hasFill(fills.get(end - 1))) {
            end--;
        }
        return new FillTrail(entry, fills.subList(0, end), BigDecimal.ZERO);
    }

    List<Loss> losses(Predicate<Fill> isOwnExit) {
        BigDecimal account = fills.stream().map(this::change).reduce(heldNow, BigDecimal::subtract);
        BigDecimal own = BigDecimal.ZERO;
        List<Loss> losses = new ArrayList<>();
        for (Fill fill : fills) {
            account = account.add(change(fill));
            if (entry.hasFill(fill) || isOwnExit.test(fill)) {
                own = own.add(change(fill)).max(BigDecimal.ZERO);
            }
            BigDecimal room = account.max(BigDecimal.ZERO);
            if (own.compareTo(room) > 0) {
                losses.add(new Loss(fill, own.subtract(room), room.signum() == 0 && !entry.hasFill(fill)));
                own = room;
            }
        }
        return losses;
    }

    /** Returns how much of the entry had filled when an order last left the account with nothing on its side. */
    BigDecimal closedUpTo() {
        BigDecimal held = heldNow;
        BigDecimal own = BigDecimal.ZERO;
        boolean closed = false;
        for (int i = fills.size() - 1; i >= 0; i--) {
            Fill fill = fills.get(i);
            closed |= change(fill).signum() < 0 && held.signum() <= 0;
            held = held.subtract(change(fill));
            own = closed && entry.hasFill(fill) ? own.add(fill.quantity()) : own;
        }
        return own;
    }

    private BigDecimal change(Fill fill) {
        return fill.side().equals(entry.side())
                ? fill.quantity()
                : fill.quantity().negate();
    }
}
