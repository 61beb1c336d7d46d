package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Restates a REST document without {@code oneOf}, which many generators cannot turn into a working client. */
final class PortableFlavour {
    private static final String NUMBER_OR_TEXT = "NumberOrText";
    private static final String ERROR = "ApiError";
    private static final Set<String> FILTERS = Set.of("symbol", "pair");
    private static final Pattern VERSIONED_PATH = Pattern.compile("(/\\w+/)(v\\d+)(/.+)");

    /** Only where the description says this does the filter decide the form. Elsewhere it may bring either. */
    private static final String FILTER_DECIDES = " The reply is one object with `symbol`, and an array without.";

    private static final String ABOUT = """

            **This is the portable flavour.** It describes the same requests and replies with one type for each. A candle is an array of
            untyped values, a batch's result holds either an order's fields or `code` and `msg`, and a `list` operation whose reply
            would change form has no filter: a `get` operation asks for one symbol.
            """;

    private final ObjectNode document;
    private final ObjectNode schemas;

    private PortableFlavour(ObjectNode document) {
        this.document = document;
        this.schemas = document.withObject("/components/schemas");
    }

    /** Takes a document that has no notes yet, and leaves it as it is. */
    static ObjectNode of(JsonNode released) {
        PortableFlavour flavour = new PortableFlavour(released.deepCopy());
        Route.allIn(flavour.document).forEach(flavour::ownParameters);
        Route.allIn(flavour.document).forEach(flavour::settleReply);
        flavour.untypeMixedArrays();
        flavour.schemas.removeIf(schema -> schema.has("x-same-as"));
        flavour.document.withObject("/components").remove("parameters");
        ObjectNode info = flavour.document.withObject("/info");
        info.put("description", info.path("description").asText() + ABOUT);
        JsonNode union = flavour.document.findParent("oneOf");
        if (union != null) {
            throw new IllegalArgumentException("The portable flavour has no form for " + union
                    + ". Use a form that docs/spec-conventions.md lists, or extend PortableFlavour.");
        }
        return flavour.document;
    }

    /** With parameters of its own, each operation shows exactly its example request. */
    private void ownParameters(Route route) {
        List<ObjectNode> copies =
                route.parameters().stream().map(ObjectNode::deepCopy).toList();
        if (!copies.isEmpty()) {
            route.operation().putArray("parameters").addAll(copies);
        }
    }

    private void settleReply(Route route) {
        JsonNode schema = route.reply().path("schema");
        if (schema.at("/oneOf/1/type").asText().equals("array")) {
            splitObjectOrArray(route, Trees.schemaName(schema.at("/oneOf/0")));
        } else if (Trees.schemaName(schema.at("/items/oneOf/1")).equals(ERROR)) {
            ((ObjectNode) schema).set("items", batchResult(Trees.schemaName(schema.at("/items/oneOf/0"))));
        }
    }

    private void splitObjectOrArray(Route route, String row) {
        ObjectNode list = route.operation();
        String description = list.path("description").asText();
        list.put("description", description.replace(FILTER_DECIDES, ""));
        if (description.contains(FILTER_DECIDES) && list.has("x-single") && !list.has("deprecated")) {
            addSingle(route, row);
        }
        list.remove("x-single");
        list.withArray("parameters")
                .removeIf(parameter -> FILTERS.contains(parameter.path("name").asText()));
        list.withObject("x-example-request").remove(FILTERS);
        list.put("description", list.get("description").asText() + " This form takes no filter, and lists every row.");
        settle(route, "absent", Trees.object().put("type", "array").set("items", Trees.reference(row)));
    }

    /** A path has one operation for each method, so the second reaches the same URL by taking the version as a parameter. */
    private void addSingle(Route list, String row) {
        Matcher path = VERSIONED_PATH.matcher(list.path());
        String template = path.replaceFirst("$1{version}$3");
        if (!path.matches() || document.path("paths").has(template)) {
            return;
        }
        ObjectNode single = list.operation().deepCopy();
        single.set("operationId", single.remove("x-single").get("name"));
        Route route = new Route(document, list.method(), template, single);
        route.parameters().stream()
                .filter(parameter -> FILTERS.contains(parameter.path("name").asText()))
                .forEach(filter -> filter.put("required", true).put("description", "The one to ask for."));
        ObjectNode version = single.withArray("parameters")
                .addObject()
                .put("name", "version")
                .put("in", "path")
                .put("required", true)
                .put(
                        "description",
                        "Always `" + path.group(2) + "`. It sets this operation apart from " + Words.code(list.id())
                                + ".");
        version.putObject("schema").put("type", "string").put("default", path.group(2));
        single.withObject("x-example-request").put("version", path.group(2));
        JsonNode symbol = list.reply().path("examples").findPath("symbol");
        if (symbol.isTextual()) {
            single.withObject("x-example-request").putIfAbsent("symbol", symbol);
        }
        settle(route, "present", Trees.reference(row));
        document.withObject("paths").putObject(template).set(list.method(), single);
    }

    private static void settle(Route route, String filterIs, ObjectNode schema) {
        boolean isList = schema.has("items");
        JsonNode weight = route.operation().path("x-weight").path(filterIs);
        if (weight.isNumber()) {
            route.operation().set("x-weight", weight);
        }
        route.operation().withObject("/responses/200").put("description", isList ? "Every row." : "The one row.");
        ((ObjectNode) route.reply()).set("schema", schema);
        for (JsonNode example : route.reply().path("examples")) {
            JsonNode value = example.path("value");
            if (value.isArray() != isList) {
                ((ObjectNode) example).set("value", isList ? schema.arrayNode().add(value) : value.get(0));
            }
        }
    }

    private ObjectNode batchResult(String success) {
        String name = success + "Result";
        schemas.putObject(name)
                .put("type", "object")
                .put(
                        "description",
                        "One item of a batch's reply: the fields of " + Words.code(success)
                                + ", or `code` and `msg` if the item failed. Check `code` first.")
                .putObject("properties")
                .<ObjectNode>setAll(fieldsOf(ERROR))
                .setAll(fieldsOf(success));
        return Trees.reference(name);
    }

    private ObjectNode fieldsOf(String schema) {
        return schemas.path(schema).path("properties").deepCopy();
    }

    private void untypeMixedArrays() {
        for (ObjectNode schema : Trees.objects(schemas)) {
            if (schema.has("x-tuple") && schema.path("items").has("oneOf")) {
                schema.set("items", Trees.reference(NUMBER_OR_TEXT));
                schemas.putObject(NUMBER_OR_TEXT)
                        .put("description", "A position of a candle: a whole number, or a decimal in a string.");
            }
        }
    }
}
