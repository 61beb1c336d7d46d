package io.github.binancefutures.generator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One operation of one market's REST document. */
record RestOperation(String market, String method, String path, JsonNode node, List<Property> parameters) {
    private static final Set<String> METHODS = Set.of("get", "post", "put", "delete");

    static List<RestOperation> allIn(String market, JsonNode document) {
        Map<String, RestOperation> byId = new LinkedHashMap<>();
        document.path("paths")
                .forEachEntry((path, item) -> item.forEachEntry((method, node) -> {
                    RestOperation operation = SpecException.in(
                            market + " " + method + " " + path, () -> read(market, document, method, path, node));
                    if (byId.putIfAbsent(operation.id(), operation) != null) {
                        throw new SpecException(
                                market + " has two operations with the id " + operation.id() + ". Rename one.");
                    }
                }));
        return List.copyOf(byId.values());
    }

    private static RestOperation read(String market, JsonNode document, String method, String path, JsonNode node) {
        if (!METHODS.contains(method) || path.contains("{") || node.has("requestBody")) {
            throw new SpecException("only GET, POST, PUT and DELETE with query parameters are supported.");
        }
        // A forgotten key must not make an order safe to send twice, or free of cost.
        for (String key : List.of("operationId", "tags", "summary", "security", "x-changes-state", "x-weight")) {
            Documents.required(node, key);
        }
        if (!node.get("x-changes-state").isBoolean()) {
            throw new SpecException("x-changes-state must be true or false, without quotes.");
        }
        JavaNames.member(node.get("operationId").asText());
        List<Property> parameters = node.path("parameters")
                .valueStream()
                .map(parameter -> Property.ofParameter(Documents.resolve(document, parameter)))
                .toList();
        return new RestOperation(market, method.toUpperCase(Locale.ROOT), path, node, parameters);
    }

    String id() {
        return node.get("operationId").asText();
    }

    String tag() {
        return node.get("tags").path(0).asText();
    }

    boolean isNamed(String name) {
        return name.equals(id()) || name.equals(market + "." + id());
    }

    /** Whether it is the operation by which a client follows the exchange's clock. */
    boolean tellsTheTime() {
        return id().equals("getServerTime");
    }

    String paramsClass() {
        return JavaNames.capitalize(id()) + "Params";
    }

    String serviceClass() {
        return JavaNames.capitalize(market) + JavaNames.type(tag());
    }

    boolean changesState() {
        return node.get("x-changes-state").asBoolean();
    }

    JsonNode replySchema() {
        JsonNode schema = node.at("/responses/200/content/application~1json/schema");
        if (schema.isMissingNode()) {
            throw new SpecException("the response 200 needs an application/json schema.");
        }
        return schema;
    }

    Property parameter(String wireName) {
        return parameters.stream()
                .filter(parameter -> parameter.wireName().equals(wireName))
                .findFirst()
                .orElseThrow(() -> new SpecException("there is no parameter " + wireName + "."));
    }

    /** The summary, as a sentence of Javadoc. */
    String summary() {
        return Javadoc.sentence(node.get("summary").asText());
    }

    @Override
    public String toString() {
        return market + "." + id();
    }
}
