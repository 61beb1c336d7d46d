package io.github.binancefutures.cli.common;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One of the spec's documents, as the jar holds it. */
public record BundledDocument(JsonNode root) {
    public static BundledDocument named(String name) {
        try {
            return new BundledDocument(new ObjectMapper().readTree(text(name + ".json")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String fileName) {
        try (InputStream in = BundledDocument.class.getResourceAsStream("/io/github/binancefutures/spec/" + fileName)) {
            if (in == null) {
                throw new IllegalStateException("This build lacks " + fileName + ". Build it again.");
            }
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    /** Returns a description without the notes that the bundler adds for tools that hide {@code x-} keys. */
    public static String descriptionOf(JsonNode node) {
        return node.path("description").asText().replaceFirst("(?s)\n\n---\n\n.*", "");
    }

    /** Returns the operations of a REST document, in its order. */
    public List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        root.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, operation) ->
                        routes.add(new Route(method.toUpperCase(Locale.ROOT), path, operation))));
        return routes;
    }

    /** An operation, and where it is served. */
    public record Route(String method, String path, JsonNode node) {
        public String id() {
            return node.path("operationId").asText();
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    /** Returns what a reference points to, or the node itself if it is none. */
    public JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? resolve(root.at(node.path("$ref").asText().substring(1))) : node;
    }
}
