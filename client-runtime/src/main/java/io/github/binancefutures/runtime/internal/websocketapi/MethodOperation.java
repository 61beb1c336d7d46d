package io.github.binancefutures.runtime.internal.websocketapi;

import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.WebSocketApi;
import java.util.List;

/** An operation as the WebSocket API has it: with its method's costs, which need not be those of REST. */
record MethodOperation<R>(WebSocketApi.Method method, OperationFacts facts, Codec<R> codec) implements Operation<R> {
    static <R> MethodOperation<R> of(Operation<R> rest, WebSocketApi.Method method) {
        return new MethodOperation<>(
                method, rest.facts().sentWith(method.security(), method.weight(), method.orderCosts()), rest.codec());
    }

    /** Returns something that the client does for the connection's sake. It changes nothing on the account. */
    static MethodOperation<Object> upkeep(WebSocketApi.Method method) {
        OperationFacts facts = new OperationFacts(
                method.name(),
                method.security(),
                false,
                method.weight(),
                method.orderCosts(),
                List.of(),
                OperationFacts.OrderAction.NONE,
                null,
                null);
        return new MethodOperation<>(method, facts, Json.TREE);
    }
}
