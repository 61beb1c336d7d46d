package io.github.binancefutures.internal;

import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.budget.OrderIntent;
import io.github.binancefutures.runtime.internal.call.BatchItems;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads from the arguments of an order operation what the rate budget must know to send calls in a safe order. */
final class OrderIntents {
    private static final List<String> CLIENT_ID_NAMES =
            List.of("newClientOrderId", "origClientOrderId", "clientAlgoId");
    private static final String CLIENT_ID_LIST = "origClientOrderIdList";

    private OrderIntents() {}

    static OrderIntent of(Market market, OperationFacts operation, Map<String, String> arguments) {
        String batch = operation.batchParameter() == null ? null : arguments.get(operation.batchParameter());
        List<? extends Map<String, ?>> orders = batch == null ? List.of(arguments) : BatchItems.of(batch);
        // Cancelling all ordinary orders leaves conditional ones, such as a protective stop, alone.
        String kind = operation.conditional() ? " conditional" : " ordinary";
        Set<String> books = new HashSet<>();
        Set<String> clientIds = new HashSet<>();
        boolean reduces = true;
        for (Map<String, ?> order : orders) {
            books.add(market + " " + String.valueOf(order.get("symbol")).toUpperCase(Locale.ROOT) + kind);
            for (String name : CLIENT_ID_NAMES) {
                if (order.get(name) != null) {
                    clientIds.add(order.get(name).toString());
                }
            }
            reduces &= reduces(order);
        }
        String idList = arguments.get(CLIENT_ID_LIST);
        if (idList != null && Json.read(Json.TREE, idList) instanceof List<?> ids) {
            ids.forEach(id -> clientIds.add(String.valueOf(id)));
        }
        return new OrderIntent(books, clientIds, reduces);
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
