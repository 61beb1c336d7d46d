package io.github.binancefutures.cli;

import static io.github.binancefutures.cli.common.BundledDocument.texts;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.cli.common.BundledDocument;
import io.github.binancefutures.cli.common.BundledDocument.Route;
import io.github.binancefutures.cli.common.Markets;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.runtime.Market;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes a market's operations in the spec's words. */
final class OperationHelp {
    private static final Map<String, String> RULES = Map.of(
            "require", "give",
            "requireOneOf", "give one or more of",
            "atMostOneOf", "give at most one of",
            "forbid", "leave out");

    private final Market market;
    private final BundledDocument spec;
    private final List<Route> operations;

    OperationHelp(Market market) {
        this.market = market;
        this.spec = BundledDocument.named(market.id() + "-rest");
        this.operations = spec.routes();
    }

    String list() {
        HelpText help = new HelpText();
        for (JsonNode tag : spec.root().path("tags")) {
            help.paragraph(
                    tag.path("name").asText() + ": " + tag.path("description").asText());
            for (Route operation : operations) {
                JsonNode node = operation.node();
                if (node.path("tags").path(0).equals(tag.path("name"))) {
                    help.row(
                            operation.id() + (node.path("x-changes-state").asBoolean() ? " *" : ""),
                            summary(node) + (isSuperseded(node) ? " Deprecated." : ""));
                }
            }
        }
        return help.paragraph("* changes something. 'futures call " + market.id()
                        + " OPERATION_ID --help' shows an operation's parameters.")
                .toString();
    }

    String describe(String operationId) {
        Markets.operation(market, operationId);
        Route operation = operations.stream()
                .filter(entry -> entry.id().equals(operationId))
                .findFirst()
                .orElseThrow();
        JsonNode node = operation.node();
        HelpText help = new HelpText().paragraph(operationId + ": " + summary(node));
        help.paragraph(facts(operation));
        BundledDocument.descriptionOf(node)
                .lines()
                .filter(line -> !line.isBlank())
                .forEach(help::paragraph);
        help.paragraph(node.path("parameters").isEmpty() ? "It takes no parameters." : "Parameters:");
        for (JsonNode reference : node.path("parameters")) {
            JsonNode parameter = spec.resolve(reference);
            help.row(
                    parameter.path("name").asText(),
                    (parameter.path("required").asBoolean() ? "Required. " : "")
                            + BundledDocument.descriptionOf(parameter) + " " + form(parameter));
        }
        if (!node.path("x-rules").isEmpty()) {
            help.paragraph("Rules:");
            node.path("x-rules").forEach(rule -> help.line(rule(rule)));
        }
        return help.paragraph("Example:").line(example(operation)).toString();
    }

    private String facts(Route operation) {
        JsonNode node = operation.node();
        JsonNode weight = node.path("x-weight");
        String replacement = node.path("x-replaced-by").asText();
        String access = switch (Markets.operation(market, operation.id()).security()) {
            case NONE -> "Public.";
            case API_KEY -> "Takes the API key.";
            case SIGNED -> "Signed.";
        };
        return operation + ". " + access
                + (node.path("x-changes-state").asBoolean() ? " Needs --yes on production." : "")
                + (weight.isNumber() ? " Weight " + weight + "." : "")
                + (weight.has("parameter")
                        ? " The weight depends on " + weight.path("parameter").asText() + "."
                        : "")
                + (MarketApi.of(market).webSocketOperationIds().contains(operation.id()) ? " Takes --websocket." : "")
                + (node.path("deprecated").asBoolean()
                        ? " Deprecated (" + node.path("x-status").asText() + ")."
                        : "")
                + (replacement.isEmpty() ? "" : " Use " + replacement + ".");
    }

    private String form(JsonNode parameter) {
        JsonNode schema = spec.resolve(parameter.path("schema"));
        List<String> facts = new ArrayList<>();
        if (parameter.has("x-json-array")) {
            JsonNode fields =
                    spec.resolve(parameter.path("x-json-array").path("items")).path("properties");
            String names = fields.propertyStream().map(Map.Entry::getKey).collect(Collectors.joining(", "));
            facts.add("JSON array" + (names.isEmpty() ? "" : " of objects with " + names));
        } else if (schema.has("enum")) {
            facts.add(String.join(", ", texts(schema.path("enum"))));
        } else if (schema.has("x-time") || schema.has("x-duration")) {
            facts.add(schema.path("x-time").asText(schema.path("x-duration").asText()));
        } else {
            String format = schema.path("format").asText();
            facts.add(
                    format.endsWith("-string")
                            ? format.replace("-string", "")
                            : schema.path("type").asText());
        }
        for (String bound : List.of("minimum", "maximum", "default")) {
            if (schema.has(bound)) {
                facts.add(bound + " " + schema.path(bound).asText());
            }
        }
        return "[" + String.join("; ", facts) + "]";
    }

    private String example(Route operation) {
        StringBuilder command = new StringBuilder("futures call " + market.id() + " " + operation.id());
        operation.node().path("x-example-request").forEachEntry((name, value) -> {
            String text = value.isValueNode() ? value.asText() : value.toString();
            command.append(' ').append(name).append('=').append(text.matches("[\\w.-]+") ? text : "'" + text + "'");
        });
        return command.append(" --env demo").toString();
    }

    private static String rule(JsonNode rule) {
        // A rule that forbids what its own condition names rules out only those values of it.
        List<String> ruledOut = texts(rule.path("forbid")).stream()
                .filter(rule.path("when")::has)
                .toList();
        String condition = rule.path("when")
                .propertyStream()
                .filter(test -> !ruledOut.contains(test.getKey()))
                .map(test -> test.getKey() + " is " + String.join(" or ", texts(test.getValue())))
                .collect(Collectors.joining(" and "));
        Stream<String> ofValues = ruledOut.stream()
                .map(name -> "do not set " + name + " to "
                        + String.join(" or ", texts(rule.path("when").path(name))));
        Stream<String> ofNames = rule.propertyStream()
                .filter(part -> RULES.containsKey(part.getKey()))
                .flatMap(part -> {
                    List<String> names = texts(part.getValue()).stream()
                            .filter(name -> !ruledOut.contains(name))
                            .toList();
                    return names.isEmpty()
                            ? Stream.empty()
                            : Stream.of(RULES.get(part.getKey()) + " " + String.join(", ", names));
                });
        String demand = Stream.concat(ofNames, ofValues).collect(Collectors.joining("; "));
        return (condition.isEmpty() ? "Always " : "If " + condition + ", ") + demand + ".";
    }

    /** The summary of an operation that is gone, or that only another venue has, says so itself. */
    private static boolean isSuperseded(JsonNode operation) {
        return operation.path("x-status").asText().equals("superseded");
    }

    private static String summary(JsonNode operation) {
        return operation.path("summary").asText().replaceFirst("\\.?$", ".");
    }
}
