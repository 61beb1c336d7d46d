package io.github.binancefutures.conformance.sweep;

import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.trading.OrderState;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the mock's ledger as a client would describe it. */
final class Ledgers {
    private Ledgers() {}

    /** Returns the id of each order that a client placed. Those that a conditional order placed are left out. */
    static Stream<String> clientIds(MockLedger ledger) {
        Set<Long> triggered =
                ledger.algoOrders().stream().map(MockLedger.AlgoOrder::orderId).collect(Collectors.toSet());
        return Stream.concat(
                ledger.orders().stream()
                        .filter(order -> !triggered.contains(order.orderId()))
                        .map(MockLedger.Order::clientOrderId),
                ledger.algoOrders().stream().map(MockLedger.AlgoOrder::clientAlgoId));
    }

    /** A conditional order that has fired has the status of the order that it placed. */
    static String status(MockLedger ledger, OrderState order) {
        if (!order.isConditional()) {
            return statusOf(ledger, order.id());
        }
        MockLedger.AlgoOrder algo = ledger.algoOrders().stream()
                .filter(row -> row.algoId() == order.id())
                .findFirst()
                .orElseThrow();
        return algo.orderId() == 0 ? algo.status() : statusOf(ledger, algo.orderId());
    }

    static boolean isOpen(String status) {
        return status.equals("NEW") || status.equals("PARTIALLY_FILLED");
    }

    static List<String> openOrders(MockLedger ledger) {
        return Stream.concat(
                        ledger.orders().stream()
                                .filter(order -> isOpen(order.status()))
                                .map(order -> words(order.orderId(), order.filledQuantity())),
                        ledger.algoOrders().stream()
                                .filter(order -> isOpen(order.status()))
                                .map(order -> words(order.algoId(), 0)))
                .toList();
    }

    static List<String> positions(MockLedger ledger) {
        return ledger.positions().stream()
                .map(position -> words(position.positionSide(), position.quantity()))
                .toList();
    }

    static List<String> fills(MockLedger ledger) {
        return ledger.fills().stream()
                .map(fill -> words(fill.tradeId(), fill.orderId(), fill.price(), fill.quantity()))
                .toList();
    }

    static String describe(Fill fill) {
        return words(fill.tradeId(), fill.orderId(), fill.price(), fill.quantity());
    }

    static String words(Object... parts) {
        return Arrays.stream(parts)
                .map(part -> part instanceof BigDecimal number
                        ? number.stripTrailingZeros().toPlainString()
                        : part.toString())
                .collect(Collectors.joining(" "));
    }

    private static String statusOf(MockLedger ledger, long orderId) {
        return ledger.orders().stream()
                .filter(row -> row.orderId() == orderId)
                .findFirst()
                .orElseThrow()
                .status();
    }
}
