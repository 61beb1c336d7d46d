package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** An operation of a REST document, and where it is served. */
record Route(JsonNode document, String method, String path, ObjectNode operation) {
    static List<Route> allIn(JsonNode document) {
        List<Route> routes = new ArrayList<>();
        document.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry(
                        (method, operation) -> routes.add(new Route(document, method, path, (ObjectNode) operation))));
        return routes;
    }

    String id() {
        return operation.path("operationId").asText();
    }

    /** The parameters themselves, not copies: several operations may share one. */
    List<ObjectNode> parameters() {
        return operation
                .path("parameters")
                .valueStream()
                .map(parameter -> (ObjectNode) Trees.resolve(document, parameter))
                .toList();
    }

    /** What the example request gives for a parameter, or a missing node. */
    JsonNode example(JsonNode parameter) {
        return operation.path("x-example-request").path(parameter.path("name").asText());
    }

    boolean needs(String securityScheme) {
        return operation.path("security").path(0).has(securityScheme);
    }

    /** The schema and examples of a successful reply. */
    JsonNode reply() {
        return Trees.resolve(document, operation.at("/responses/200")).at("/content/application~1json");
    }
}
