package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is open in an account, or in some of its symbols. */
public record Holdings(List<PositionSnapshot> positions, List<OrderSnapshot> orders) {
    static final Holdings NONE = new Holdings(List.of(), List.of());

    public boolean isEmpty() {
        return positions.isEmpty() && orders.isEmpty();
    }

    /** Tells whether an order is a stop or take-profit of an open position, whether or not it is marked as reducing. */
    public boolean protects(OrderSnapshot order) {
        return order.isConditional() && positions.stream().anyMatch(position -> position.isReducedBy(order));
    }

    Set<String> symbols() {
        return Stream.concat(
                        positions.stream().map(PositionSnapshot::symbol),
                        orders.stream().map(OrderSnapshot::symbol))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    Holdings within(Predicate<String> symbols) {
        return new Holdings(
                positions.stream()
                        .filter(position -> symbols.test(position.symbol()))
                        .toList(),
                orders.stream().filter(order -> symbols.test(order.symbol())).toList());
    }
}
