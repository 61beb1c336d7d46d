package io.github.binancefutures.internal;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.budget.OrderIntent;
import io.github.binancefutures.runtime.internal.call.BatchItems;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads from the arguments of an order operation what the rate budget must know to send calls in a safe order. */
final class OrderIntents {
    private static final List<String> CLIENT_ID_NAMES =
            List.of("newClientOrderId", "origClientOrderId", "clientAlgoId", "origClientOrderIdList");
    private static final List<String> EXCHANGE_ID_NAMES = List.of("orderId", "algoId", "orderIdList");

    private OrderIntents() {}

    static OrderIntent of(Market market, OperationFacts operation, Map<String, String> arguments) {
        String batch = operation.batchParameter() == null ? null : arguments.get(operation.batchParameter());
        List<? extends Map<String, ?>> orders = batch == null ? List.of(arguments) : BatchItems.of(batch);
        String kind = OrderIntent.book(market, operation.conditional(), null);
        Set<String> books = new LinkedHashSet<>();
        Set<String> ids = new LinkedHashSet<>();
        boolean reduces = true;
        for (Map<String, ?> order : orders) {
            // A market order that closes never rests, so a cancel-all must not keep it from leaving.
            if (!(reduces(order) && has(order, "type", OrderType.MARKET.value()))) {
                books.add(OrderIntent.book(market, operation.conditional(), String.valueOf(order.get("symbol"))));
            }
            addIds(order, CLIENT_ID_NAMES, kind + "client ", ids);
            addIds(order, EXCHANGE_ID_NAMES, kind, ids);
            reduces &= reduces(order);
        }
        return new OrderIntent(books, ids, reduces);
    }

    private static void addIds(Map<String, ?> order, List<String> names, String prefix, Set<String> ids) {
        for (String name : names) {
            Object value = order.get(name);
            if (value != null
                    && name.endsWith("List")
                    && Json.read(Json.TREE, value.toString()) instanceof List<?> list) {
                list.forEach(id -> ids.add(prefix + id));
            } else if (value != null) {
                ids.add(prefix + value);
            }
        }
    }

    private static boolean reduces(Map<String, ?> order) {
        return has(order, "reduceOnly", "true")
                || has(order, "closePosition", "true")
                || (has(order, "positionSide", PositionSide.LONG.value()) && has(order, "side", Side.SELL.value()))
                || (has(order, "positionSide", PositionSide.SHORT.value()) && has(order, "side", Side.BUY.value()));
    }

    private static boolean has(Map<String, ?> order, String name, String value) {
        return value.equalsIgnoreCase(String.valueOf(order.get(name)));
    }
}
