package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives each new order a client id before it is sent, so that it can be found if the reply is lost. */
final class ClientOrderIds {
    private ClientOrderIds() {}

    /** Returns the arguments with the missing ids filled in, and adds each order's id to {@code ids}. */
    static Map<String, String> assign(
            Platform platform, OperationFacts operation, Map<String, String> arguments, List<String> ids) {
        String idName = operation.clientIdParameter();
        if (idName == null) {
            return arguments;
        }
        Map<String, String> assigned = new LinkedHashMap<>(arguments);
        String batchName = operation.batchParameter();
        if (batchName == null) {
            ids.add(assigned.computeIfAbsent(idName, absent -> platform.uniqueId()));
        } else if (arguments.containsKey(batchName)) {
            List<Object> orders = new ArrayList<>();
            for (Map<String, Object> order : BatchItems.of(arguments.get(batchName))) {
                ids.add(order.computeIfAbsent(idName, absent -> platform.uniqueId())
                        .toString());
                orders.add(order);
            }
            assigned.put(batchName, Json.write(Json.TREE, orders));
        }
        return assigned;
    }
}
