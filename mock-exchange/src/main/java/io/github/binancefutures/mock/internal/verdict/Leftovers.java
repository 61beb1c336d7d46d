package io.github.binancefutures.mock.internal.verdict;

import io.github.binancefutures.mock.internal.engine.Ledger;
import io.github.binancefutures.mock.internal.operations.Venue;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;

/** Finds what an account leaves on the exchange: positions without a stop, and orders other than those that close one. */
final class Leftovers {
    private static final Set<String> OPEN = Set.of("NEW", "PARTIALLY_FILLED");
    private static final Set<String> STOPS = Set.of("STOP", "STOP_MARKET", "TRAILING_STOP_MARKET");

    private Leftovers() {}

    static void find(String account, Ledger ledger, Evidence evidence) {
        String whose = account.equals(Venue.DEFAULT_ACCOUNT) ? "" : "Account " + account + ": ";
        List<Ledger.AlgoOrderRow> waiting = ledger.algoOrders().stream()
                .filter(order -> OPEN.contains(order.status()))
                .toList();
        for (Ledger.PositionRow position : ledger.positions()) {
            BigDecimal size = position.quantity().abs();
            // An order that closes the whole position has no quantity.
            BigDecimal stopped = waiting.stream()
                    .filter(order -> STOPS.contains(order.type()) && !order.isDormant() && closes(order, position))
                    .map(order -> order.quantity().signum() == 0 ? size : order.quantity())
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            if (stopped.compareTo(size) < 0) {
                evidence.warning(
                        Check.POSITION_WITHOUT_STOP,
                        whose + (position.quantity().signum() > 0 ? "Long " : "Short ") + size.toPlainString() + " "
                                + position.symbol() + " has "
                                + (stopped.signum() == 0
                                        ? "no stop."
                                        : "stops for only " + stopped.toPlainString() + "."));
            }
        }
        ledger.orders().stream()
                .filter(order -> OPEN.contains(order.status()))
                .forEach(order -> evidence.warning(
                        Check.OPEN_ORDERS,
                        whose
                                + describe(
                                        order.type(),
                                        order.side(),
                                        order.quantity(),
                                        order.symbol(),
                                        order.price(),
                                        order.clientOrderId())));
        waiting.stream()
                .filter(order -> ledger.positions().stream().noneMatch(position -> closes(order, position)))
                .forEach(order -> evidence.warning(
                        Check.OPEN_ORDERS,
                        whose
                                + describe(
                                        order.type(),
                                        order.side(),
                                        order.quantity(),
                                        order.symbol(),
                                        order.triggerPrice(),
                                        order.clientAlgoId())));
    }

    private static boolean closes(Ledger.AlgoOrderRow order, Ledger.PositionRow position) {
        return order.symbol().equals(position.symbol())
                && order.positionSide().equals(position.positionSide())
                && order.side().equals(position.quantity().signum() > 0 ? "SELL" : "BUY");
    }

    private static String describe(
            String type, String side, BigDecimal quantity, String symbol, BigDecimal price, String clientId) {
        return type + " " + side + " " + quantity.toPlainString() + " " + symbol + " at " + price.toPlainString()
                + " (client id " + clientId + ")";
    }
}
