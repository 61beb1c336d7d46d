package io.github.binancefutures.generator;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** For each market, the registry of its operations, addresses and limits. */
final class RegistryFiles {
    record RegistryData(
            String name,
            String title,
            String market,
            String errors,
            List<Server> servers,
            List<String> rateLimits,
            List<Entry> entries) {}

    record Server(String environment, String url) {}

    /** One operation. {@code settings} are the calls on its {@code Endpoint.Builder}. */
    record Entry(RestOperation operation, JavaType reply, List<String> settings) {}

    private static final List<String> ORDER_ACTIONS = List.of("place", "modify", "cancel", "cancel-all");

    private final Documents documents;
    private final JavaTypes types;

    private RegistryFiles(Documents documents) {
        this.documents = documents;
        this.types = new JavaTypes(documents);
    }

    static List<GeneratedFile> of(Documents documents) {
        return documents.operations().stream()
                .map(RestOperation::market)
                .distinct()
                .map(market -> new GeneratedFile(
                        "operations",
                        market + ".internal",
                        className(market),
                        new RegistryFiles(documents).registry(market)))
                .toList();
    }

    static String className(String market) {
        return JavaNames.capitalize(market) + "Operations";
    }

    private RegistryData registry(String market) {
        JsonNode document = documents.get(market + "-rest");
        List<Server> servers = document.path("servers")
                .valueStream()
                .filter(server -> server.has("x-environment"))
                .map(server -> new Server(
                        JavaNames.literal(server.get("x-environment").asText()),
                        JavaNames.literal(server.path("url").asText())))
                .toList();
        List<String> rateLimits = document.path("x-rate-limits")
                .valueStream()
                .map(limit -> String.join(
                        ", ",
                        "LimitKind." + JavaNames.constant(limit.path("kind").asText()),
                        limit.path("limit").asText(),
                        JavaNames.duration(limit.path("per").asText()),
                        JavaNames.literal(limit.path("header").asText())))
                .toList();
        List<Entry> entries = documents.operations().stream()
                .filter(operation -> operation.market().equals(market))
                .map(operation -> SpecException.in(operation.toString(), () -> entry(operation)))
                .toList();
        return new RegistryData(
                className(market),
                Documents.marketTitle(market),
                JavaNames.constant(market),
                ErrorFiles.className(market),
                servers,
                rateLimits,
                entries);
    }

    private Entry entry(RestOperation operation) {
        List<String> settings = new ArrayList<>();
        switch (Access.of(operation)) {
            case PUBLIC -> {}
            case KEY_IF_ANY -> settings.addAll(List.of("security(Security.API_KEY)", "keyOptional()"));
            case KEY -> settings.add("security(Security.API_KEY)");
            case SIGNED -> settings.add("security(Security.SIGNED)");
        }
        if (operation.changesState()) {
            settings.add("changesState()");
        }
        settings.add("weight("
                + Costs.weight(
                        operation.node(), name -> operation.parameter(name).schema()) + ")");
        addLimits(operation.node(), settings);
        addOrderFacts(operation, settings);
        addMarketChecks(operation, settings);
        if (types.batchItem(operation.replySchema()).isPresent()) {
            settings.add("judgeItems(Batches::judge)");
        }
        return new Entry(operation, types.ofReply(operation.replySchema()), settings);
    }

    private static void addLimits(JsonNode node, List<String> settings) {
        Costs.orders(node).forEach(cost -> settings.add("orderCost(" + cost + ")"));
        for (JsonNode quota : node.path("x-quotas")) {
            settings.add(Documents.required(quota, "scope").asText() + "Quota("
                    + JavaNames.literal(Documents.required(quota, "name").asText()) + ", "
                    + Documents.required(quota, "requests")
                    + ", " + JavaNames.duration(Documents.required(quota, "per").asText()) + ")");
        }
    }

    private void addOrderFacts(RestOperation operation, List<String> settings) {
        if (operation.node().has("x-order-action")) {
            String action = operation.node().get("x-order-action").asText();
            if (!ORDER_ACTIONS.contains(action) || !operation.changesState()) {
                throw new SpecException(
                        "x-order-action must be one of " + ORDER_ACTIONS + ", and needs x-changes-state: true.");
            }
            settings.add("orderAction(OrderAction." + JavaNames.constant(action) + ")");
        }
        if (operation.node().has("x-order-kind")) {
            if (!operation.node().get("x-order-kind").asText().equals("conditional")) {
                throw new SpecException("x-order-kind must be conditional. Leave it out for ordinary orders.");
            }
            settings.add("conditional()");
        }
        if (operation.node().path("x-checks-window-twice").asBoolean()) {
            settings.add("checksWindowTwice()");
        }
        if (operation.node().has("x-order-retention")) {
            JsonNode retention = operation.node().get("x-order-retention");
            settings.add("orderRetention("
                    + JavaNames.duration(Documents.required(retention, "filled").asText()) + ", "
                    + JavaNames.duration(
                            Documents.required(retention, "unfilled").asText()) + ")");
        }
        operation.parameters().stream()
                .map(parameter -> parameter.schema().at("/x-json-array/maxItems"))
                .filter(JsonNode::isInt)
                .mapToInt(JsonNode::asInt)
                .min()
                .ifPresent(largest -> settings.add("largestBatch(" + largest + ")"));
        for (Property parameter : operation.parameters()) {
            if (parameter.batchItem().isPresent()) {
                settings.add("batchParameter(" + JavaNames.literal(parameter.wireName()) + ")");
            }
            Stream.concat(Stream.of(parameter), itemFields(parameter))
                    .filter(candidate -> candidate.is("x-client-id"))
                    .forEach(id -> settings.add("clientIdParameter(" + JavaNames.literal(id.wireName()) + ")"));
        }
    }

    private void addMarketChecks(RestOperation operation, List<String> settings) {
        SharedParams shared = new SharedParams(documents, operation.id());
        if (!shared.missingFrom(operation).isEmpty()) {
            settings.add("without(" + JavaNames.literals(shared.missingFrom(operation)) + ")");
        }
        Constraint.checks(shared.onlyIn(operation))
                .forEach(check -> settings.add("check(check -> check." + check + ")"));
        for (Property parameter : operation.parameters()) {
            List<String> foreign = itemFields(parameter)
                    .filter(field -> field.schema().has("x-markets")
                            && !field.list("x-markets").contains(operation.market()))
                    .map(Property::wireName)
                    .toList();
            if (!foreign.isEmpty()) {
                settings.add("check(check -> check.eachItem(" + JavaNames.literal(parameter.wireName())
                        + ", item -> item.unavailable(" + JavaNames.literals(foreign) + ")))");
            }
        }
    }

    private Stream<Property> itemFields(Property parameter) {
        return parameter.batchItem().stream().flatMap(item -> Property.allIn(documents.schema(item)).stream());
    }
}
