package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** An entry of {@code x-rules} in words. */
final class RuleSentence {
    private RuleSentence() {}

    static String of(JsonNode rule) {
        List<String> forbidden = Trees.texts(rule.path("forbid"));
        List<String> conditions = new ArrayList<>();
        rule.path("when").forEachEntry((name, values) -> {
            if (!forbidden.contains(name)) {
                conditions.add(Words.code(name) + " is " + Words.codes(Trees.texts(values), "or"));
            }
        });
        String demand = demand(rule);
        return conditions.isEmpty()
                ? Character.toUpperCase(demand.charAt(0)) + demand.substring(1) + "."
                : "If " + String.join(" and ", conditions) + ", " + demand + ".";
    }

    private static String demand(JsonNode rule) {
        if (rule.has("require")) {
            return "give " + Words.codes(Trees.texts(rule.get("require")), "and");
        }
        if (rule.has("requireOneOf")) {
            return "give " + Words.codes(Trees.texts(rule.get("requireOneOf")), "or");
        }
        if (rule.has("atMostOneOf")) {
            return "give at most one of " + Words.codes(Trees.texts(rule.get("atMostOneOf")), "and");
        }
        return String.join(
                " and ",
                Trees.texts(rule.path("forbid")).stream()
                        .map(name -> prohibition(name, rule.path("when").path(name)))
                        .toList());
    }

    /** A parameter that is in its own condition is forbidden only with those values. */
    private static String prohibition(String name, JsonNode values) {
        return values.isEmpty()
                ? "leave out " + Words.code(name)
                : "do not set " + Words.code(name) + " to " + Words.codes(Trees.texts(values), "or");
    }
}
