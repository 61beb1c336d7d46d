package io.github.binancefutures.generator.internal.bundle;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Gives parameters an {@code example}, from the {@code x-example-request} of the operations that take them.
 *
 * <p>Tools fill a request with every example that they find. So an optional parameter gets one only if all of its
 * operations send that value, and a required one gets the most common.
 */
final class ParameterExamples {
    private ParameterExamples() {}

    static void addTo(JsonNode document) {
        IdentityHashMap<ObjectNode, List<JsonNode>> sent = new IdentityHashMap<>();
        for (Route route : Route.allIn(document)) {
            for (ObjectNode parameter : route.parameters()) {
                sent.computeIfAbsent(parameter, key -> new ArrayList<>()).add(route.example(parameter));
            }
        }
        sent.forEach((parameter, values) -> {
            if (parameter.path("required").asBoolean()
                    || values.stream().distinct().count() == 1) {
                values.stream()
                        .filter(value -> !value.isMissingNode())
                        .max(Comparator.comparingInt(value -> Collections.frequency(values, value)))
                        .ifPresent(value -> parameter.putIfAbsent("example", value));
            }
        });
    }
}
