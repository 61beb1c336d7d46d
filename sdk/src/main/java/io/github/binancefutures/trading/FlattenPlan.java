package io.github.binancefutures.trading;

import io.github.binancefutures.trading.internal.exits.Holdings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@link Trading#flatten()} would do to the account as it is now. Immutable. */
public final class FlattenPlan {
    private final Holdings holdings;

    FlattenPlan(Holdings holdings) {
        this.holdings = holdings;
    }

    /** Tells whether there is nothing to do. */
    public boolean isEmpty() {
        return holdings.isEmpty();
    }

    /** Returns the orders that would be cancelled at once: the ordinary ones, and the conditional ones that protect no position. */
    public List<OrderState> orders() {
        return select(false);
    }

    /** Returns the positions that would be closed at the market. */
    public List<PositionState> positions() {
        return PositionState.of(holdings.positions());
    }

    /** Returns the stops and take-profits, each of which would stay until its position is closed. */
    public List<OrderState> stops() {
        return select(true);
    }

    /** Returns the steps, one a line. */
    @Override
    public String toString() {
        return isEmpty()
                ? "Nothing to do"
                : Stream.of(
                                orders().stream().map(order -> "Cancel " + order),
                                positions().stream().map(position -> "Close " + position),
                                stops().stream().map(stop -> "Then cancel " + stop))
                        .flatMap(lines -> lines)
                        .collect(Collectors.joining("\n"));
    }

    private List<OrderState> select(boolean protecting) {
        return OrderState.of(holdings.orders().stream()
                .filter(order -> holdings.protects(order) == protecting)
                .toList());
    }
}
