package io.github.binancefutures.mock.internal.spec;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The error catalogue: which code, status and message go with a name. */
public final class ErrorCodes {
    private static final Map<String, JsonNode> BY_NAME = new LinkedHashMap<>();
    private static final Map<String, String> NAMES_OF_CODES = new ConcurrentHashMap<>();

    static {
        SpecDocument.load("errors")
                .root()
                .path("errors")
                .forEach(error -> BY_NAME.put(error.path("name").asText(), error));
    }

    private ErrorCodes() {}

    /** Returns the code in one market, or the other market's if only that has one. */
    public static int code(Market market, String name) {
        JsonNode codes = entry(name).path("codes");
        return codes.path(market.id()).asInt(codes.elements().next().asInt());
    }

    public static int status(String name) {
        JsonNode entry = entry(name);
        return entry.path("status").asInt(entry.path("outcome").asText().equals("unknown") ? 500 : 400);
    }

    /** Returns whether an error leaves open if the request was executed. */
    public static boolean leavesOutcomeOpen(String name) {
        return entry(name).path("outcome").asText().equals("unknown");
    }

    /** Returns whether the same request may succeed later. */
    public static boolean mayPass(String name) {
        return leavesOutcomeOpen(name) || entry(name).path("retry").asText().equals("later");
    }

    /** Returns a refusal with the exchange's usual message, or else with the catalogue's meaning. */
    public static Refusal refusal(String name) {
        JsonNode entry = entry(name);
        return new Refusal(
                name, entry.path("message").asText(entry.path("meaning").asText()));
    }

    /**
     * Returns the catalogue's name for a name in any letter case, or for a code.
     *
     * @throws IllegalArgumentException if the catalogue has neither
     */
    public static String nameOf(Market market, String nameOrCode) {
        String wanted = nameOrCode.strip().toUpperCase(Locale.ROOT);
        if (BY_NAME.containsKey(wanted)) {
            return wanted;
        }
        return NAMES_OF_CODES.computeIfAbsent(market.id() + wanted, unused -> nameOfCode(market, wanted, nameOrCode));
    }

    private static String nameOfCode(Market market, String wanted, String nameOrCode) {
        return Stream.concat(Stream.of(market), Stream.of(Market.values()))
                .flatMap(where -> BY_NAME.values().stream()
                        .filter(error -> error.path("codes").has(where.id()))
                        .filter(error ->
                                error.get("codes").get(where.id()).asText().equals(wanted)))
                .map(error -> error.path("name").asText())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("The error catalogue has no '" + nameOrCode
                        + "'. Give a name such as BAD_SYMBOL, or a code such as -1121."));
    }

    private static JsonNode entry(String name) {
        return requireNonNull(BY_NAME.get(name), () -> "The error catalogue has no " + name);
    }
}
