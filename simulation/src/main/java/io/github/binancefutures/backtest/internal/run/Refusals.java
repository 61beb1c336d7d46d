package io.github.binancefutures.backtest.internal.run;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.pipeline.Exchanged;
import io.github.binancefutures.model.internal.Operations;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Counts the orders that were refused, by reason. */
public final class Refusals {
    /** The operations that place or change an order. */
    static final List<String> ORDER_OPERATIONS = List.of(
            Operations.PLACE_ORDER.id(),
            Operations.PLACE_ORDERS.id(),
            Operations.PLACE_ALGO_ORDER.id(),
            Operations.MODIFY_ORDER.id(),
            Operations.MODIFY_ORDERS.id());

    private static final Set<String> WATCHED = Set.copyOf(ORDER_OPERATIONS);
    private static final int MOST_REASONS = 100;

    private final Map<String, Reason> reasons = new LinkedHashMap<>();
    private long sent;

    /**
     * All refusals for one reason.
     *
     * @param code the exchange's; zero if the client refused before sending
     * @param message of the first
     */
    public record Reason(int code, String message, long firstTime, long count) {}

    void onRequest(Exchanged exchanged) {
        if (!WATCHED.contains(exchanged.operation().id())) {
            return;
        }
        sent++;
        JsonNode body = exchanged.reply().body();
        for (JsonNode item : body.isArray() ? body : List.of(body)) {
            int code = item.path("code").asInt();
            if (code < 0) {
                add(
                        Integer.toString(code),
                        code,
                        item.path("msg").asText(),
                        exchanged.request().time.toEpochMilli());
            }
        }
    }

    /** Notes an order that the client's own checks kept back. Messages that differ only in their figures are one reason. */
    void onKeptBack(String message, long time) {
        add(reasons.size() < MOST_REASONS ? message.replaceAll("[\\w.-]*\\d[\\w.-]*", "") : "", 0, message, time);
    }

    boolean sawAnOrder() {
        return sent > 0 || !reasons.isEmpty();
    }

    List<Reason> reasons() {
        return List.copyOf(reasons.values());
    }

    private void add(String key, int code, String message, long time) {
        reasons.merge(
                key,
                new Reason(code, message, time, 1),
                (first, next) -> new Reason(first.code(), first.message(), first.firstTime(), first.count() + 1));
    }
}
