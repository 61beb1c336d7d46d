package io.github.binancefutures.cli.account;

import io.github.binancefutures.cli.sdk.WireJson;
import io.github.binancefutures.model.Balance;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.trading.OrderState;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An account's status as one JSON object. Decimals are strings, and what does not exist is left out. */
final class StatusJson {
    private StatusJson() {}

    static String of(AccountStatus status) {
        Map<String, Object> all = new LinkedHashMap<>();
        all.put("market", status.market().id());
        all.put("time", status.time().toString());
        all.put("balances", status.balances().stream().map(StatusJson::balance).toList());
        all.put(
                "positions",
                status.positions().stream().map(row -> position(status, row)).toList());
        all.put("openOrders", orders(status, false));
        all.put("conditionalOrders", orders(status, true));
        all.put(
                "positionsWithoutStop",
                status.positionsWithoutStop().stream()
                        .map(row -> position(status, row))
                        .toList());
        return WireJson.write(all);
    }

    private static Map<String, Object> balance(Balance row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("asset", row.asset());
        put(fields, "walletBalance", row.walletBalance());
        put(fields, "availableBalance", row.availableBalance());
        return fields;
    }

    private static Map<String, Object> position(AccountStatus status, Position row) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("symbol", row.symbol());
        fields.put("positionSide", row.positionSide().value());
        put(fields, "quantity", row.quantity());
        put(fields, "entryPrice", row.entryPrice());
        put(fields, "markPrice", row.markPrice());
        put(fields, "unrealizedProfit", row.unrealizedProfit());
        AccountStatus.liquidationPrice(row).ifPresent(price -> put(fields, "liquidationPrice", price));
        AccountStatus.distanceToLiquidation(row).ifPresent(share -> put(fields, "distanceToLiquidation", share));
        put(fields, "quantityWithoutStop", status.withoutStop(row));
        return fields;
    }

    private static List<Map<String, Object>> orders(AccountStatus status, boolean conditional) {
        return status.orders().stream()
                .filter(order -> order.isConditional() == conditional)
                .map(StatusJson::order)
                .toList();
    }

    private static Map<String, Object> order(OrderState order) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("symbol", order.symbol());
        fields.put("id", BigDecimal.valueOf(order.id()));
        fields.put("clientOrderId", order.clientOrderId());
        fields.put("type", order.type().value());
        fields.put("side", order.side().value());
        fields.put("positionSide", order.positionSide().value());
        put(fields, "quantity", order.quantity());
        put(fields, "filledQuantity", order.filledQuantity());
        order.price().ifPresent(price -> put(fields, "price", price));
        order.triggerPrice().ifPresent(price -> put(fields, "triggerPrice", price));
        fields.put("reduceOnly", order.reduceOnly());
        return fields;
    }

    private static void put(Map<String, Object> fields, String name, BigDecimal value) {
        fields.put(name, AccountStatus.plain(value));
    }
}
