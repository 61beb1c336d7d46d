package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** One account on one symbol of a {@link TestMarket}. Parameters are written as {@code name=value name=value}. */
record Trader(TestMarket exchange, String account, Market market, String symbol) {
    Trader inverse() {
        return new Trader(exchange, account, Market.COINM, TestMarket.INVERSE);
    }

    Trader on(String otherSymbol) {
        return new Trader(exchange, account, market, otherSymbol);
    }

    /** Calls an operation with the trader's symbol, if it takes one and {@code symbol=} does not leave it out. */
    JsonNode call(String operationId, String parameters) {
        Map<String, String> values = new HashMap<>();
        if (Paging.of(market, operationId).operation().parameters().containsKey("symbol")) {
            values.put("symbol", symbol);
        }
        Pattern.compile(" ")
                .splitAsStream(parameters)
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> values.put(pair[0], pair[1].replace('\'', '"')));
        JsonNode reply = exchange.venue.call(market, operationId, account, values);
        if (exchange.checksSpec) {
            SpecCheck.reply(market, operationId, reply);
        }
        return reply;
    }

    /** Returns the code with which a call is refused, or zero if it is not. */
    int code(String operationId, String parameters) {
        try {
            call(operationId, parameters);
            return 0;
        } catch (Refusal refusal) {
            return ErrorCodes.code(market, refusal.errorName());
        }
    }

    JsonNode limit(String side, String quantity, String price, String... more) {
        return call(
                "placeOrder",
                "type=LIMIT timeInForce=GTC newOrderRespType=RESULT side=%s quantity=%s price=%s %s"
                        .formatted(side, quantity, price, String.join(" ", more)));
    }

    JsonNode take(String side, String quantity, String... more) {
        return call(
                "placeOrder",
                "type=MARKET newOrderRespType=RESULT side=%s quantity=%s %s"
                        .formatted(side, quantity, String.join(" ", more)));
    }

    JsonNode algo(String parameters) {
        return call("placeAlgoOrder", "algoType=CONDITIONAL " + parameters);
    }

    /** Returns the status and filled quantity that an order has now. */
    String state(JsonNode order) {
        return TestMarket.fields(call("getOrder", "orderId=" + order.get("orderId")), "status", "executedQty");
    }

    String algoState(JsonNode order) {
        return call("getAlgoOrder", "algoId=" + order.get("algoId"))
                .get("algoStatus")
                .asText();
    }

    /** Returns fields of the first position in the symbol. */
    String position(String... fields) {
        return TestMarket.fields(
                call("listPositions", "")
                        .valueStream()
                        .filter(row -> row.get("symbol").asText().equals(symbol))
                        .findFirst()
                        .orElseThrow(),
                fields);
    }

    String balance(String... fields) {
        return TestMarket.fields(call("getAccount", "").at("/assets/0"), fields);
    }

    List<JsonNode> events(String type) {
        return exchange.eventsOf(account).stream()
                .filter(event -> event.get("e").asText().equals(type))
                .toList();
    }
}
