package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Bracket;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads a saved {@code leverageBracket} reply of either market. */
final class SavedBrackets {
    private static final BigDecimal LARGEST_CAP = BigDecimal.valueOf(Long.MAX_VALUE);

    private SavedBrackets() {}

    /** Returns the brackets of each symbol or pair, or throws {@link IllegalArgumentException}. */
    static Map<String, List<Bracket>> read(JsonNode reply) {
        Map<String, List<Bracket>> tables = new LinkedHashMap<>();
        for (JsonNode row : reply.isArray() ? reply : MockJson.array().add(reply)) {
            String name =
                    row.path("symbol").asText(row.path("pair").asText()).strip().toUpperCase(Locale.ROOT);
            if (name.isEmpty()
                    || !row.path("brackets").isArray()
                    || row.path("brackets").isEmpty()) {
                throw new IllegalArgumentException(
                        "Found a row without a symbol or without brackets. Give a leverageBracket reply as the exchange sent it.");
            }
            tables.put(
                    name,
                    row.path("brackets")
                            .valueStream()
                            .map(tier -> bracket(name, tier))
                            .sorted(Comparator.comparingLong(Bracket::cap))
                            .toList());
        }
        if (tables.isEmpty()) {
            throw new IllegalArgumentException(
                    "Found no brackets. Give a leverageBracket reply as the exchange sent it.");
        }
        return tables;
    }

    private static Bracket bracket(String owner, JsonNode tier) {
        String unit = tier.has("qtyCap") ? "qty" : "notional";
        // Some COIN-M replies spell the floor with a stray letter.
        String floor = tier.has("qtylFloor") ? "qtylFloor" : unit + "Floor";
        BigDecimal leverage = number(owner, tier, "initialLeverage");
        if (leverage.compareTo(BigDecimal.ONE) < 0) {
            throw new IllegalArgumentException(
                    owner + ": initialLeverage must be at least 1, but is " + leverage.toPlainString() + ".");
        }
        return new Bracket(
                leverage.min(BigDecimal.valueOf(Integer.MAX_VALUE)).intValue(),
                number(owner, tier, floor).min(LARGEST_CAP).longValue(),
                number(owner, tier, unit + "Cap").min(LARGEST_CAP).longValue(),
                Amounts.rate(owner + ": maintMarginRatio", number(owner, tier, "maintMarginRatio")),
                number(owner, tier, "cum"));
    }

    private static BigDecimal number(String owner, JsonNode tier, String field) {
        return Amounts.parse(owner + ": " + field, tier.path(field).asText());
    }
}
