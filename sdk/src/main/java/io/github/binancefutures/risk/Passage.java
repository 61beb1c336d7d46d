package io.github.binancefutures.risk;

import io.github.binancefutures.model.ApiError;
import io.github.binancefutures.model.BatchResult;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.call.BatchItems;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One request on its way through the gate: its orders, and which of them were let through. */
final class Passage {
    final OperationFacts operation;
    final List<Proposal> orders = new ArrayList<>(1);
    /** The claims of the orders that are sent, in their order. */
    final List<Claim> claims = new ArrayList<>(1);
    /** The others, by their place in the request. */
    final Map<Integer, NotExecutedException> refusals = new TreeMap<>();

    private final Map<String, String> arguments;
    private final @Nullable List<Map<String, Object>> items;

    /** Each new order gets its client id here, since the stream may tell of it before the reply does. */
    Passage(Platform platform, OperationFacts operation, Map<String, String> given) {
        this.operation = operation;
        this.arguments = new LinkedHashMap<>(given);
        String batch = operation.batchParameter() == null ? null : given.get(operation.batchParameter());
        this.items = batch == null ? null : BatchItems.of(batch);
        List<? extends Map<String, ? super String>> all = items == null ? List.of(arguments) : items;
        String idName = operation.clientIdParameter();
        for (Map<String, ? super String> parameters : all) {
            if (idName != null && !parameters.containsKey(idName)) {
                parameters.put(idName, platform.uniqueId());
            }
            orders.add(new Proposal(operation, parameters));
        }
    }

    /** Returns the arguments without the refused orders, or throws the first refusal if no order is left. */
    Map<String, String> argumentsToSend() {
        if (claims.isEmpty() && !refusals.isEmpty()) {
            throw refusals.values().iterator().next();
        }
        if (items != null) {
            List<Object> sent = new ArrayList<>();
            IntStream.range(0, items.size())
                    .filter(index -> !refusals.containsKey(index))
                    .forEach(index -> sent.add(items.get(index)));
            arguments.put(Objects.requireNonNull(operation.batchParameter()), Json.write(Json.TREE, sent));
        }
        return arguments;
    }

    /** Puts the refused items of a batch into its reply, each at its place, with the code 0. */
    @SuppressWarnings("unchecked") // A batch reply is a list of results, or for a raw call its JSON text.
    <R> ApiResponse<R> withRefusals(ApiResponse<R> reply) {
        if (refusals.isEmpty()) {
            return reply;
        }
        boolean raw = reply.body() instanceof String;
        if (!((raw ? Json.read(Json.TREE, (String) reply.body()) : reply.body()) instanceof List<?> answered)) {
            return reply;
        }
        List<Object> results = new ArrayList<>(answered);
        refusals.forEach((index, refusal) -> {
            ApiError error = ApiError.builder()
                    .code(0)
                    .message(String.valueOf(refusal.getMessage()))
                    .build();
            results.add(
                    Math.min(index, results.size()),
                    raw
                            ? Json.read(Json.TREE, Json.write(Codecs.of(ApiError.class), error))
                            : BatchResult.failed(error, refusal));
        });
        return reply.map(body -> (R) (raw ? Json.write(Json.TREE, results) : List.copyOf(results)));
    }
}
