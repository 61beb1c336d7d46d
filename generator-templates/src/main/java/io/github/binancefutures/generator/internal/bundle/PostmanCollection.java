package io.github.binancefutures.generator.internal.bundle;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A Postman collection of one market's example requests. It signs them, and has no address until an environment is chosen. */
final class PostmanCollection {
    /** The reply of an operation that places an order sets these variables, and later requests use them. */
    private static final List<String> REMEMBERED = List.of("orderId", "algoId");

    private static final String NEW_ID = "{{$guid}}";

    private PostmanCollection() {}

    /** Takes a document with its notes. */
    static ObjectNode of(JsonNode document) {
        ObjectNode collection = Trees.object();
        collection
                .putObject("info")
                .put("name", document.at("/info/title").asText())
                .put("description", Resources.text("postman-about.md"))
                .put("schema", "https://schema.getpostman.com/json/collection/v2.1.0/collection.json");
        // A redirect would carry the key to another host, and could send an order twice.
        collection.putObject("protocolProfileBehavior").put("followRedirects", false);
        addScript(collection, "prerequest", Resources.text("postman-sign.js"));
        ArrayNode variables = collection.putArray("variable");
        REMEMBERED.forEach(name -> variables.addObject().put("key", name).put("value", "1"));
        ArrayNode folders = collection.putArray("item");
        for (JsonNode tag : document.path("tags")) {
            ArrayNode items = folders.addObject()
                    .put("name", tag.path("name").asText())
                    .put("description", tag.path("description").asText())
                    .putArray("item");
            Route.allIn(document).stream()
                    .filter(route -> route.operation().at("/tags/0").equals(tag.path("name")))
                    .filter(route ->
                            !route.operation().path("x-status").asText().matches("removed|venue"))
                    .forEach(route -> items.add(item(route)));
        }
        return collection;
    }

    static String urlVariable(String market) {
        return market + "Url";
    }

    private static ObjectNode item(Route route) {
        JsonNode operation = route.operation();
        ObjectNode item = Trees.object().put("name", route.id());
        ObjectNode request = item.putObject("request")
                .put("method", route.method().toUpperCase(Locale.ROOT))
                .put(
                        "description",
                        "**" + operation.path("summary").asText() + "**\n\n"
                                + operation.path("description").asText());
        if (route.needs("apiKey")) {
            request.putArray("header")
                    .addObject()
                    .put(
                            "key",
                            route.document()
                                    .at("/components/securitySchemes/apiKey/name")
                                    .asText())
                    .put("value", "{{apiKey}}");
        }
        request.set("url", url(route));
        JsonNode reply = Trees.resolve(route.document(), route.reply().path("schema"));
        if (operation.path("x-order-action").asText().equals("place")) {
            REMEMBERED.stream()
                    .filter(reply.path("properties")::has)
                    .forEach(name -> addScript(
                            item, "test", Resources.text("postman-remember.js").replace("FIELD", name)));
        }
        return item;
    }

    private static ObjectNode url(Route route) {
        String host = "{{" + urlVariable(route.document().path("x-market").asText()) + "}}";
        ObjectNode url = Trees.object();
        url.putArray("host").add(host);
        Arrays.stream(route.path().substring(1).split("/")).forEach(url.putArray("path")::add);
        ArrayNode query = url.putArray("query");
        for (JsonNode parameter : route.parameters()) {
            query.addObject()
                    .put("key", parameter.path("name").asText())
                    .put("value", value(route, parameter))
                    .put("description", parameter.path("description").asText())
                    .put("disabled", route.example(parameter).isMissingNode());
        }
        if (route.needs("signature")) {
            query.addObject().put("key", "signature").put("value", "computed-when-sent");
        }
        String sent = query.valueStream()
                .filter(entry -> !entry.path("disabled").asBoolean())
                .map(entry ->
                        entry.path("key").asText() + "=" + entry.path("value").asText())
                .collect(joining("&"));
        return url.put("raw", host + route.path() + (sent.isEmpty() ? "" : "?" + sent));
    }

    private static String value(Route route, JsonNode parameter) {
        String name = parameter.path("name").asText();
        if (route.example(parameter).isMissingNode()) {
            return "";
        }
        if (REMEMBERED.contains(name)) {
            return "{{" + name + "}}";
        }
        String value = parameter.has("x-client-id") ? NEW_ID : Trees.text(route.example(parameter));
        JsonNode item = Trees.resolve(route.document(), parameter.at("/x-json-array/items"));
        for (Map.Entry<String, JsonNode> field : item.path("properties").properties()) {
            if (field.getValue().has("x-client-id")) {
                value = value.replaceAll("(\"" + field.getKey() + "\":\")[^\"]*", "$1" + NEW_ID.replace("$", "\\$"));
            }
        }
        return value;
    }

    private static void addScript(ObjectNode owner, String event, String source) {
        ObjectNode script =
                owner.withArray("event").addObject().put("listen", event).putObject("script");
        source.lines().forEach(script.put("type", "text/javascript").putArray("exec")::add);
    }
}
