package io.github.binancefutures.mock.internal.operations;

import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Order;
import io.github.binancefutures.mock.internal.engine.OrderStatus;
import io.github.binancefutures.mock.internal.engine.OrderTerms;
import io.github.binancefutures.mock.internal.engine.WorkingType;
import io.github.binancefutures.mock.internal.spec.MockJson;

/** Orders as replies give them. */
final class OrderJson {
    private OrderJson() {}

    /** Writes the reply to a placement that does not wait: the order as it was before it could trade. */
    static ObjectNode acknowledged(Order order) {
        String nothing = Wire.quantity(order.position().contract(), ZERO);
        return changed(order)
                .put("status", OrderStatus.NEW.name())
                .put("executedQty", nothing)
                .put("cumQty", nothing);
    }

    /** Writes the reply to a change, which has no prices of fills. */
    static ObjectNode changed(Order order) {
        return common(order).put("cumQty", Wire.quantity(order.position().contract(), order.filled()));
    }

    static ObjectNode queried(Order order) {
        boolean inverse = order.position().contract().isInverse();
        return common(order)
                .put("avgPrice", Wire.money(order.averagePrice()))
                .put(inverse ? "cumBase" : "cumQuote", Wire.money(order.filledValue()))
                .put("goodTillDate", order.terms().goodTillDate())
                .put("time", order.time());
    }

    /** Writes a row of the order history, which has the fields of both markets. */
    static ObjectNode listed(Order order) {
        Contract contract = order.position().contract();
        return queried(order).put("pair", contract.pair()).put(contract.isInverse() ? "cumQuote" : "cumBase", "0");
    }

    /** Writes what an order asks for, as both kinds of order do. */
    static ObjectNode terms(Contract contract, OrderTerms terms) {
        return MockJson.object()
                .put("symbol", contract.symbol())
                .put("side", terms.side().name())
                .put("positionSide", terms.positionSide().name())
                .put("timeInForce", terms.timeInForce().name())
                .put("price", Wire.price(contract, terms.price()))
                .put("reduceOnly", terms.closes())
                .put("priceMatch", terms.priceMatch().name())
                .put("selfTradePreventionMode", terms.selfTradePrevention().name());
    }

    private static ObjectNode common(Order order) {
        Contract contract = order.position().contract();
        OrderTerms terms = order.terms();
        ObjectNode json = terms(contract, terms)
                .put("reduceOnly", order.isReduceOnly())
                .put("orderId", order.id())
                .put("clientOrderId", terms.clientId())
                .put("status", order.status().name())
                .put("type", terms.type().name())
                .put("origType", terms.type().name())
                .put("origQty", Wire.quantity(contract, terms.quantity()))
                .put("executedQty", Wire.quantity(contract, order.filled()))
                .put("closePosition", false)
                .put("stopPrice", Wire.price(contract, ZERO))
                .put("workingType", WorkingType.CONTRACT_PRICE.name())
                .put("priceProtect", false)
                .put("updateTime", order.updateTime());
        return contract.isInverse()
                ? json.put("pair", contract.pair())
                : json.put("goodTillDate", terms.goodTillDate());
    }
}
