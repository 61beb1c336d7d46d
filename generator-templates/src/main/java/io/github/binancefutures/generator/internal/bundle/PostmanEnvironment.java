package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;

/** The addresses and keys for {@link PostmanCollection}. There is none for production, so that nobody gets there by chance. */
final class PostmanEnvironment {
    private PostmanEnvironment() {}

    static ObjectNode mock(List<JsonNode> documents) {
        return of(
                "mock",
                documents,
                document -> "http://127.0.0.1:8080/" + document.path("x-market").asText(),
                "mock-api-key",
                "mock-api-secret");
    }

    static ObjectNode demo(List<JsonNode> documents) {
        return of("demo", documents, PostmanEnvironment::demoUrl, "", "");
    }

    private static String demoUrl(JsonNode document) {
        return document.path("servers")
                .valueStream()
                .filter(server -> server.path("x-environment").asText().equals("demo"))
                .map(server -> server.path("url").asText())
                .findFirst()
                .orElse("");
    }

    private static ObjectNode of(
            String name, List<JsonNode> documents, Function<JsonNode, String> url, String key, String secret) {
        ObjectNode environment = Trees.object().put("name", "Binance futures: " + name);
        for (JsonNode document : documents) {
            add(
                    environment,
                    PostmanCollection.urlVariable(document.path("x-market").asText()),
                    url.apply(document),
                    "default");
        }
        add(environment, "apiKey", key, "secret");
        add(environment, "apiSecret", secret, "secret");
        return environment.put("_postman_variable_scope", "environment");
    }

    private static void add(ObjectNode environment, String key, String value, String type) {
        environment
                .withArray("values")
                .addObject()
                .put("key", key)
                .put("value", value)
                .put("type", type)
                .put("enabled", true);
    }
}
