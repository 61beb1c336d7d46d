package io.github.binancefutures.conformance.rest;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.json.Codec;
import io.github.binancefutures.runtime.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** One operation as the bundled document describes it. */
record SpecOperation(Market market, String method, String path, JsonNode spec) {
    private static final Map<Market, JsonNode> DOCUMENTS =
            Map.of(Market.USDM, load(Market.USDM), Market.COINM, load(Market.COINM));

    static JsonNode document(Market market) {
        return DOCUMENTS.get(market);
    }

    static Stream<SpecOperation> all() {
        return Stream.of(Market.values())
                .flatMap(market -> document(market)
                        .get("paths")
                        .propertyStream()
                        .flatMap(path -> path.getValue()
                                .propertyStream()
                                .map(item -> new SpecOperation(
                                        market,
                                        item.getKey().toUpperCase(Locale.ROOT),
                                        path.getKey(),
                                        item.getValue()))));
    }

    /** Returns the operation that a documented or recorded line answers. */
    static SpecOperation of(JsonNode line) {
        return all().filter(operation ->
                        operation.market.id().equals(line.get("market").asText())
                                && operation.method.equals(line.get("method").asText())
                                && operation.path.equals(line.get("path").asText()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The spec lacks the operation of " + line));
    }

    /** Returns a schema's field or, for a tuple, position, by the name that it has on the wire. */
    static Map<String, JsonNode> fieldsOf(JsonNode schema) {
        Map<String, JsonNode> fields = new LinkedHashMap<>();
        schema.path("properties").forEachEntry(fields::put);
        schema.path("x-tuple").forEach(position -> fields.put(Integer.toString(fields.size()), position));
        return fields;
    }

    private static JsonNode load(Market market) {
        return Trees.parse(Trees.resource("/io/github/binancefutures/spec/" + market.id() + "-rest.json"));
    }

    String id() {
        return spec.get("operationId").asText();
    }

    Map<String, String> exampleRequest() {
        Map<String, String> request = new LinkedHashMap<>();
        spec.get("x-example-request").forEachEntry((name, value) -> request.put(name, value.asText()));
        return request;
    }

    List<JsonNode> parameters() {
        return spec.path("parameters").valueStream().map(this::follow).toList();
    }

    List<JsonNode> exampleReplies() {
        JsonNode examples = follow(spec.at("/responses/200")).requiredAt("/content/application~1json/examples");
        return examples.valueStream().map(example -> example.get("value")).toList();
    }

    boolean isSecuredBy(String scheme) {
        return spec.get("security").path(0).has(scheme);
    }

    /** Writes what a typed service returned back to wire JSON. */
    @SuppressWarnings("unchecked") // A wrong type fails the test with a ClassCastException.
    JsonNode toWire(Object reply) {
        Codec<Object> codec =
                (Codec<Object>) Registries.operations(market).operation(id()).codec();
        return Trees.parse(Json.write(codec, reply));
    }

    JsonNode follow(JsonNode node) {
        return node.has("$ref")
                ? document(market).requiredAt(node.get("$ref").asText().substring(1))
                : node;
    }

    @Override
    public String toString() {
        return market.id() + " " + id();
    }
}
