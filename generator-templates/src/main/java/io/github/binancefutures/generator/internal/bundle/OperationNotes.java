package io.github.binancefutures.generator.internal.bundle;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Says in an operation's description what its {@code x-} keys hold: costs, rules, paging and known errors. */
final class OperationNotes {
    private OperationNotes() {}

    /** Takes a REST operation, or a method of the WebSocket API. */
    static void addTo(ObjectNode operation, String market, JsonNode catalogue) {
        Notes.append(
                operation,
                List.of(
                        operation.has("x-replaced-by")
                                ? "**Replaced by** "
                                        + Words.code(
                                                operation.get("x-replaced-by").asText()) + "."
                                : "",
                        operation.has("x-weight") ? "**Weight:** " + weight(operation.get("x-weight")) + "." : "",
                        orderCost(operation.path("x-order-cost")),
                        operation
                                .path("x-quotas")
                                .valueStream()
                                .map(OperationNotes::quota)
                                .collect(joining(" ")),
                        operation.path("x-changes-state").asBoolean()
                                ? "**Changes state.** Send it once: after a timeout or a 5xx status it may have been executed."
                                : "",
                        SchemaNotes.rules(operation),
                        paging(operation.path("x-paging")),
                        Words.list("Known errors", knownErrors(operation.path("x-errors"), market, catalogue)),
                        SchemaNotes.unverified(operation)));
    }

    private static String weight(JsonNode weight) {
        String parameter = Words.code(weight.path("parameter").asText());
        if (weight.has("assumed")) {
            return weight.get("assumed") + " (assumed: none is published)";
        }
        if (weight.has("steps")) {
            return weight.get("steps")
                    .valueStream()
                    .map(step -> step.path("weight") + " up to " + step.path("upTo"))
                    .collect(joining(", ", "by " + parameter + ", ", ""));
        }
        return weight.isObject()
                ? weight.path("present") + " with " + parameter + ", " + weight.path("absent") + " without"
                : weight.asText();
    }

    private static String orderCost(JsonNode cost) {
        return cost.isMissingNode()
                ? ""
                : "**Order cost:** " + cost.path("per10Seconds").asInt() + " of the 10-second limit, "
                        + cost.path("perMinute").asInt() + " of the 1-minute limit"
                        + (cost.path("assumed").asBoolean() ? " (assumed)." : ".");
    }

    private static String quota(JsonNode quota) {
        return "**Quota:** " + quota.path("requests") + " requests in " + period(quota.path("per")) + " for each "
                + quota.path("scope").asText() + ".";
    }

    private static String paging(JsonNode paging) {
        String window =
                paging.has("maxWindow") ? " One request covers at most " + period(paging.get("maxWindow")) + "." : "";
        String retention = paging.has("retention") ? " It goes back " + period(paging.get("retention")) + "." : "";
        return (window + retention).isEmpty() ? "" : "**History.**" + window + retention;
    }

    /** An ISO 8601 period of one unit, such as "5 minutes". */
    private static String period(JsonNode period) {
        String count = period.asText().replaceAll("[^\\d.]", "");
        String unit = switch (period.asText().replaceAll("[P\\d.]", "")) {
            case "Y" -> "year";
            case "M" -> "month";
            case "W" -> "week";
            case "D" -> "day";
            case "TH" -> "hour";
            case "TM" -> "minute";
            case "TS" -> "second";
            default -> "";
        };
        return unit.isEmpty() ? period.asText() : count + " " + unit + (count.equals("1") ? "" : "s");
    }

    private static List<String> knownErrors(JsonNode codes, String market, JsonNode catalogue) {
        return codes.valueStream()
                .flatMap(code -> catalogue
                        .path("errors")
                        .valueStream()
                        .filter(error -> error.path("codes").path(market).equals(code))
                        .map(error -> Words.code(code.asText()) + " "
                                + error.path("name").asText() + ": "
                                + error.path("meaning").asText()))
                .toList();
    }
}
