package io.github.binancefutures.mock.internal.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A limit of the spec: so much in each fixed window.
 *
 * @param name {@code weight}, {@code orders}, or the name of a quota
 * @param per the length of a window, as an ISO 8601 period
 * @param header the header that reports its use; empty for a quota
 */
public record Limit(String name, long amount, String per, boolean perAccount, String header) {
    public static final String WEIGHT = "weight";
    public static final String ORDERS = "orders";

    private static final Map<String, Duration> LENGTHS = new ConcurrentHashMap<>();

    static Limit read(JsonNode limit) {
        boolean quota = limit.has("requests");
        return new Limit(
                limit.path(quota ? "name" : "kind").asText(),
                limit.path(quota ? "requests" : "limit").asLong(),
                limit.path("per").asText(),
                limit.path("scope").asText().equals("account"),
                limit.path("header").asText());
    }

    public Limit withAmount(long newAmount) {
        return new Limit(name, newAmount, per, perAccount, header);
    }

    /** Returns the end of the window that holds a moment, both in epoch milliseconds. */
    public long windowEnd(long now) {
        if (!per.contains("T") && per.endsWith("M")) {
            return YearMonth.from(Instant.ofEpochMilli(now).atOffset(ZoneOffset.UTC))
                    .plus(Period.parse(per))
                    .atDay(1)
                    .atStartOfDay(ZoneOffset.UTC)
                    .toInstant()
                    .toEpochMilli();
        }
        long length = length().toMillis();
        return (Math.floorDiv(now, length) + 1) * length;
    }

    /** Tells the order limit of ten seconds from that of a minute. */
    public boolean isShort() {
        return per.endsWith("S");
    }

    private Duration length() {
        return LENGTHS.computeIfAbsent(per, Duration::parse);
    }

    /** Returns the weight or order limit as the exchange lists it. */
    public ObjectNode toJson() {
        long seconds = length().toSeconds();
        boolean minutes = seconds % 60 == 0;
        return MockJson.object()
                .put("rateLimitType", name.equals(WEIGHT) ? "REQUEST_WEIGHT" : "ORDERS")
                .put("interval", minutes ? "MINUTE" : "SECOND")
                .put("intervalNum", minutes ? seconds / 60 : seconds)
                .put("limit", amount);
    }
}
