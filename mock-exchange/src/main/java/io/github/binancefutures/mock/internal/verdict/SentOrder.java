package io.github.binancefutures.mock.internal.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.pipeline.Exchanged;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One order in a request.
 *
 * @param index its place in a batch
 * @param clientId empty if the client gave none
 * @param terms what it asks for, in words that are the same for the same order
 */
record SentOrder(Exchanged exchanged, int index, String clientId, String symbol, String side, String terms) {
    private static final List<String> TERMS =
            List.of("positionSide", "price", "triggerPrice", "reduceOnly", "closePosition");

    /** Returns the orders of a placement; none if it is too malformed to hold any. */
    static List<SentOrder> in(Exchanged placement) {
        String batch = placement.parameter("batchOrders");
        if (batch.isEmpty()) {
            return List.of(of(placement, 0, placement::parameter));
        }
        try {
            JsonNode items = MockJson.read(batch);
            return IntStream.range(0, items.isArray() ? Math.min(items.size(), Integer.SIZE) : 0)
                    .mapToObj(index -> of(
                            placement,
                            index,
                            name -> items.get(index).path(name).asText()))
                    .toList();
        } catch (IllegalArgumentException notJson) {
            return List.of();
        }
    }

    private static SentOrder of(Exchanged placement, int index, UnaryOperator<String> field) {
        String symbol = field.apply("symbol").toUpperCase(Locale.ROOT);
        StringJoiner terms = new StringJoiner(" ");
        Stream.of(field.apply("type"), field.apply("side"), field.apply("quantity"), symbol)
                .filter(word -> !word.isEmpty())
                .forEach(terms::add);
        TERMS.stream()
                .filter(name -> !field.apply(name).isEmpty())
                .forEach(name -> terms.add(name + "=" + field.apply(name)));
        return new SentOrder(
                placement,
                index,
                field.apply("newClientOrderId") + field.apply("clientAlgoId"),
                symbol,
                field.apply("side"),
                terms.toString());
    }

    boolean isExecuted() {
        return exchanged.request().executed(index);
    }

    boolean hasId(String id) {
        return !clientId.isEmpty() && clientId.equals(id);
    }

    /** Returns whether a row of a reply shows this order, as far as its sender can tell. */
    boolean isShownBy(JsonNode row) {
        return clientId.isEmpty()
                ? row.path("symbol").asText().equals(symbol)
                        && row.path("side").asText().equals(side)
                : hasId(row.path("clientOrderId").asText())
                        || hasId(row.path("clientAlgoId").asText());
    }

    /** Returns whether a read of positions or fills shows that it has traded. An order with a price may still be resting. */
    boolean hasTradedBy(Exchanged read) {
        if (!isExecuted()
                || !(read.parameter("symbol").isEmpty()
                        || read.parameter("symbol").equalsIgnoreCase(symbol))) {
            return false;
        }
        JsonNode body = read.reply().body();
        return terms.startsWith("MARKET ")
                || (body.isArray() ? body : body.path("positions"))
                        .valueStream()
                        .anyMatch(row -> row.path("symbol").asText().equals(symbol)
                                && !row.path("positionAmt").asText().matches("-?[0.]+"));
    }

    @Override
    public String toString() {
        return exchanged.request().time + " " + exchanged.operation() + " " + terms
                + (clientId.isEmpty() ? "" : " (client id " + clientId + ")");
    }
}
