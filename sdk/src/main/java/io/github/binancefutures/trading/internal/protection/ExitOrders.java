package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The exits of one kind that a position has had, and the attempts to place the next. Its guard's lock guards it. */
final class ExitOrders {
    /** Ended orders are kept for a while, so that a late message does not open them again. */
    private static final int ENDED_KEPT = 64;

    /** An order with the terms that were asked for, which the exchange may have changed. */
    record Exit(OrderSnapshot order, Terms terms) {}

    record Terms(BigDecimal quantity, @Nullable BigDecimal trigger) {
        boolean isAt(@Nullable BigDecimal price) {
            return trigger != null && price != null && trigger.compareTo(price) == 0;
        }
    }

    /** What it takes to have exactly the wanted orders: the next to place, if any, and those that can go now. */
    record Difference(Optional<BigDecimal> missing, List<OrderSnapshot> surplus) {}

    private final NavigableMap<Long, Exit> exits = new TreeMap<>();
    private final Map<String, Terms> unsettled = new HashMap<>();

    private final Set<String> beforeMark = new HashSet<>();

    /** The reading of the timers before which no other is to be sent. */
    long notBefore = Long.MIN_VALUE;

    int failures;

    void sent(String clientId, Terms terms) {
        unsettled.put(clientId, terms);
    }

    void settled(String clientId) {
        unsettled.remove(clientId);
    }

    boolean isUnsettled() {
        return !unsettled.isEmpty();
    }

    /** Tells whether the order is new. */
    boolean take(OrderSnapshot news) {
        Exit known = exits.get(news.id());
        Terms terms = known != null
                ? known.terms()
                : unsettled.getOrDefault(
                        news.clientOrderId(),
                        new Terms(news.quantity(), news.triggerPrice().orElse(null)));
        exits.put(news.id(), new Exit(known == null ? news : known.order().advancedTo(news, false), terms));
        List<OrderSnapshot> spent = all().filter(order -> !order.isOpen()
                        && !order.isTriggered()
                        && order.filledQuantity().signum() == 0)
                .toList();
        if (spent.size() > ENDED_KEPT) {
            exits.remove(spent.get(0).id());
        }
        return known == null;
    }

    /** Returns them, oldest first. */
    Stream<OrderSnapshot> all() {
        return exits.values().stream().map(Exit::order);
    }

    List<OrderSnapshot> resting() {
        return all().filter(ExitOrders::isResting).toList();
    }

    Optional<OrderSnapshot> newestResting() {
        return resting().stream().reduce((older, newer) -> newer);
    }

    BigDecimal filled() {
        return all().map(OrderSnapshot::filledQuantity).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Parts those that there are now, and those under way, from later ones. */
    void mark() {
        beforeMark.clear();
        beforeMark.addAll(unsettled.keySet());
        all().map(OrderSnapshot::clientOrderId).forEach(beforeMark::add);
    }

    BigDecimal filledSinceMark() {
        return all().filter(order -> !beforeMark.contains(order.clientOrderId()))
                .map(OrderSnapshot::filledQuantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    BigDecimal covered() {
        return exits.values().stream()
                .filter(exit -> isResting(exit.order()))
                .map(exit -> exit.terms().quantity())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    boolean hasFired() {
        return all().anyMatch(OrderSnapshot::isTriggered);
    }

    /** An old order goes only once the wanted ones are all there, or a newer one covers as much. */
    Difference differenceFrom(List<BigDecimal> sizes, BigDecimal trigger) {
        List<Exit> others = new ArrayList<>(exits.descendingMap().values().stream()
                .filter(exit -> isResting(exit.order()))
                .toList());
        Optional<BigDecimal> missing = Optional.empty();
        for (BigDecimal size : sizes) {
            Optional<Exit> match = others.stream()
                    .filter(exit -> exit.terms().isAt(trigger)
                            && exit.terms().quantity().compareTo(size) == 0)
                    .findFirst();
            match.ifPresent(others::remove);
            missing = match.isEmpty() ? Optional.of(size) : missing;
        }
        if (missing.isPresent()) {
            Optional<Exit> best =
                    others.stream().filter(exit -> exit.terms().isAt(trigger)).findFirst();
            others.removeIf(exit -> sizes.size() > 1
                    || best.isEmpty()
                    || exit.order().id() >= best.get().order().id()
                    || exit.terms().quantity().compareTo(best.get().terms().quantity()) > 0);
        }
        return new Difference(missing, others.stream().map(Exit::order).toList());
    }

    private static boolean isResting(OrderSnapshot order) {
        return order.isOpen() && order.isConditional() && !order.isTriggered();
    }
}
