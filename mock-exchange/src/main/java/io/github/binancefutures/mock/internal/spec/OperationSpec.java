package io.github.binancefutures.mock.internal.spec;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Market;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One REST operation of one market. The WebSocket API's methods stand for these too. */
public final class OperationSpec {
    private final Market market;
    private final String method;
    private final String path;
    private final JsonNode operation;
    private final JsonNode replyContent;
    private final Map<String, ParameterSpec> parameters = new LinkedHashMap<>();
    private final List<Limit> quotas;

    OperationSpec(SpecDocument document, Market market, String method, String path, JsonNode operation) {
        this.market = market;
        this.method = method;
        this.path = path;
        this.operation = operation;
        replyContent = document.resolve(operation.at("/responses/200")).at("/content/application~1json");
        quotas = operation.path("x-quotas").valueStream().map(Limit::read).toList();
        for (JsonNode entry : operation.path("parameters")) {
            ParameterSpec parameter = ParameterSpec.read(document, document.resolve(entry));
            parameters.put(parameter.name(), parameter);
        }
    }

    private OperationSpec(OperationSpec original, JsonNode operation) {
        market = original.market;
        method = original.method;
        path = original.path;
        this.operation = operation;
        replyContent = original.replyContent;
        quotas = original.quotas;
        parameters.putAll(original.parameters);
    }

    /** Returns this operation with another {@code x-weight}, as some methods of the WebSocket API have. */
    public OperationSpec withWeight(JsonNode weight) {
        ObjectNode changed = MockJson.object();
        operation.forEachEntry(changed::set);
        return new OperationSpec(this, changed.set("x-weight", weight));
    }

    public Market market() {
        return market;
    }

    public String id() {
        return operation.path("operationId").asText();
    }

    public String method() {
        return method;
    }

    public String path() {
        return path;
    }

    public boolean needsKey() {
        return operation.path("security").path(0).has("apiKey");
    }

    public boolean needsSignature() {
        return operation.path("security").path(0).has("signature");
    }

    public boolean changesState() {
        return operation.path("x-changes-state").asBoolean();
    }

    /** Tells whether the exchange serves it today, which it does not if it is removed or only another venue's. */
    public boolean isServed() {
        return !List.of("removed", "venue").contains(operation.path("x-status").asText());
    }

    /** Returns the id of the operation to use instead, if there is one. */
    public Optional<String> replacement() {
        return Optional.ofNullable(operation.path("x-replaced-by").textValue());
    }

    /** Returns {@code place}, {@code modify}, {@code cancel} or {@code cancel-all}; empty if it acts on no order. */
    public String orderAction() {
        return operation.path("x-order-action").asText();
    }

    /** Returns whether it acts on conditional orders. */
    public boolean isConditional() {
        return path.toLowerCase(Locale.ROOT).contains("algo");
    }

    public Map<String, ParameterSpec> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** Returns the conditional requirements, as the spec writes them. */
    public JsonNode rules() {
        return operation.path("x-rules");
    }

    /** Returns how its history pages, as the spec writes it. */
    public JsonNode paging() {
        return operation.path("x-paging");
    }

    public List<Limit> quotas() {
        return quotas;
    }

    /** Returns a valid set of parameters, by wire name. */
    public JsonNode exampleRequest() {
        return operation.path("x-example-request");
    }

    /** Returns whether a call counts against an order limit. */
    public boolean countsAsOrder() {
        JsonNode cost = operation.path("x-order-cost");
        return cost.path("per10Seconds").asInt() > 0 || cost.path("perMinute").asInt() > 0;
    }

    /** Returns what a call costs against one of the order limits. */
    public int orderCost(Limit limit) {
        JsonNode cost = operation.path("x-order-cost");
        return cost.isMissingNode()
                ? 0
                : cost.path(limit.isShort() ? "per10Seconds" : "perMinute").asInt();
    }

    /** Returns the weight of a call whose parameters have not been checked yet. */
    public int weight(Map<String, String> given) {
        JsonNode weight = operation.path("x-weight");
        if (!weight.has("parameter")) {
            return weight.path("assumed").asInt(weight.asInt());
        }
        String name = weight.get("parameter").asText();
        if (!weight.has("steps")) {
            return weight.path(given.containsKey(name) ? "present" : "absent").asInt();
        }
        long byDefault =
                requireNonNull(parameters.get(name)).schema().path("default").asLong();
        long size =
                JsonNodeFactory.instance.textNode(given.getOrDefault(name, "")).asLong(byDefault);
        int cost = 0;
        for (JsonNode step : weight.get("steps")) {
            cost = step.path("weight").asInt();
            if (size <= step.path("upTo").asLong(Long.MAX_VALUE)) {
                break;
            }
        }
        return cost;
    }

    /** Returns the spec's example of a reply: one row or a list, where the parameters decide that. */
    public JsonNode exampleReply(Map<String, String> given) {
        List<JsonNode> examples = replyContent
                .path("examples")
                .valueStream()
                .map(example -> example.path("value"))
                .toList();
        if (examples.isEmpty()) {
            throw new IllegalStateException("The spec has no example reply for " + market.id() + " " + id());
        }
        JsonNode first = examples.get(0);
        if (!replyContent.path("schema").has("oneOf") || !operation.has("x-single")) {
            return first;
        }
        boolean list = !given.containsKey(operation.at("/x-single/parameter").asText());
        return examples.stream()
                .filter(example -> example.isArray() == list)
                .findFirst()
                .orElseGet(() -> list ? MockJson.array().add(first) : first.path(0));
    }

    @Override
    public String toString() {
        return market.id() + " " + id();
    }
}
