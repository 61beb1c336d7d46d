package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Amendment;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Filed;
import io.github.binancefutures.mock.internal.engine.Fill;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.MarginChange;
import io.github.binancefutures.mock.internal.engine.Order;
import io.github.binancefutures.mock.internal.engine.OrderTerms;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/** The histories of an account's orders, fills, amendments, income and margin. */
final class AccountHistoryOperations {
    private AccountHistoryOperations() {}

    static void register(Map<String, Handler> handlers) {
        handlers.put("listOrders", AccountHistoryOperations::orders);
        handlers.put("listFills", AccountHistoryOperations::fills);
        handlers.put("listOrderAmendments", AccountHistoryOperations::amendments);
        handlers.put("listIncome", AccountHistoryOperations::income);
        handlers.put("listPositionMarginChanges", AccountHistoryOperations::marginChanges);
        handlers.put("listForcedOrders", AccountHistoryOperations::forcedOrders);
    }

    /** Nobody is deleveraged here, so only loaded rows can be of that kind. */
    private static JsonNode forcedOrders(Request request) {
        PageBuilder page = new PageBuilder(request);
        if (request.params().allows("autoCloseType", "LIQUIDATION")) {
            request.holdings().forEach(holding -> page.from(holding.liquidations(), order -> true, OrderJson::listed));
        }
        return page.build();
    }

    private static JsonNode orders(Request request) {
        PageBuilder page = new PageBuilder(request);
        Predicate<Filed> kept = Retention.keepsOrder(request.market(), request.now());
        request.holdings().forEach(holding -> page.from(holding.orders().log(), kept::test, OrderJson::listed));
        return page.build();
    }

    private static JsonNode fills(Request request) {
        PageBuilder page = new PageBuilder(request);
        OptionalLong orderId = request.params().optionalInteger("orderId");
        for (Holding holding : request.holdings()) {
            page.from(
                    holding.fills(),
                    fill -> orderId.isEmpty()
                            || orderId.getAsLong() == fill.order().id(),
                    AccountHistoryOperations::fill);
        }
        return page.build();
    }

    private static JsonNode amendments(Request request) {
        Holding holding = request.holding();
        Optional<Order> order = OrderOperations.find(request, holding.orders(), "orderId", "origClientOrderId");
        return new PageBuilder(request)
                .from(
                        holding.amendments(),
                        amendment -> order.filter(amendment.order()::equals).isPresent(),
                        AccountHistoryOperations::amendment)
                .build();
    }

    private static JsonNode income(Request request) {
        Params params = request.params();
        Optional<String> symbol =
                params.optional("symbol").map(given -> request.instrument().symbol());
        return new PageBuilder(request)
                .from(
                        request.portfolio().income(),
                        row -> symbol.orElse(row.symbol()).equals(row.symbol())
                                && params.allows("incomeType", row.type()),
                        row -> MockJson.object()
                                .put("symbol", row.symbol())
                                .put("incomeType", row.type())
                                .put("income", Wire.money(row.amount()))
                                .put("asset", row.asset())
                                .put("info", row.tradeId().isEmpty() ? row.type() : row.tradeId())
                                .put("time", row.time())
                                .put("tranId", row.id())
                                .put("tradeId", row.tradeId()))
                .build();
    }

    private static JsonNode marginChanges(Request request) {
        return new PageBuilder(request)
                .from(
                        request.holding().marginChanges(),
                        change -> request.params().allows("type", Integer.toString(direction(change))),
                        change -> {
                            Contract contract = change.position().contract();
                            ObjectNode row = MockJson.object()
                                    .put("symbol", contract.symbol())
                                    .put("type", direction(change))
                                    .put("amount", Wire.money(change.amount().abs()))
                                    .put("asset", contract.marginAsset())
                                    .put("time", change.time())
                                    .put(
                                            "positionSide",
                                            change.position().side().name());
                            return request.isCoinm() ? row : row.put("deltaType", "USER_ADJUST");
                        })
                .build();
    }

    private static int direction(MarginChange change) {
        return change.amount().signum() > 0 ? SettingsOperations.ADD_MARGIN : SettingsOperations.TAKE_MARGIN;
    }

    private static JsonNode fill(Fill fill) {
        Contract contract = fill.order().position().contract();
        OrderTerms terms = fill.order().terms();
        String value = Wire.money(contract.value(fill.price(), fill.quantity()));
        return MockJson.object()
                .put("symbol", contract.symbol())
                .put("pair", contract.pair())
                .put("id", fill.id())
                .put("orderId", fill.order().id())
                .put("side", terms.side().name())
                .put("positionSide", terms.positionSide().name())
                .put("price", Wire.price(contract, fill.price()))
                .put("qty", Wire.quantity(contract, fill.quantity()))
                .put("quoteQty", contract.isInverse() ? "0" : value)
                .put("baseQty", contract.isInverse() ? value : "0")
                .put("realizedPnl", Wire.money(fill.realizedProfit()))
                .put("marginAsset", contract.marginAsset())
                .put("commission", Wire.money(fill.commission()))
                .put("commissionAsset", contract.marginAsset())
                .put("buyer", terms.side() == Side.BUY)
                .put("maker", fill.maker())
                .put("time", fill.time());
    }

    private static JsonNode amendment(Amendment amendment) {
        Contract contract = amendment.order().position().contract();
        ObjectNode row = MockJson.object()
                .put("amendmentId", amendment.id())
                .put("symbol", contract.symbol())
                .put("pair", contract.pair())
                .put("orderId", amendment.order().id())
                .put("clientOrderId", amendment.after().clientId())
                .put("time", amendment.time());
        ObjectNode change = row.putObject("amendment").put("count", amendment.count());
        change.putObject("price")
                .put("before", Wire.price(contract, amendment.before().price()))
                .put("after", Wire.price(contract, amendment.after().price()));
        change.putObject("origQty")
                .put("before", Wire.quantity(contract, amendment.before().quantity()))
                .put("after", Wire.quantity(contract, amendment.after().quantity()));
        amendment.modifyId().ifPresent(id -> change.put("modifyId", id));
        return row;
    }
}
