package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Bracket;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.Instrument;
import io.github.binancefutures.mock.internal.engine.Reject;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;

/** Leverage, margin type, position mode and the account's other settings. */
final class SettingsOperations {
    static final int ADD_MARGIN = 1;
    static final int TAKE_MARGIN = 2;

    private enum MarginType {
        ISOLATED,
        CROSSED
    }

    private SettingsOperations() {}

    static void register(Map<String, Handler> handlers) {
        handlers.put("setLeverage", SettingsOperations::setLeverage);
        handlers.put("setMarginType", SettingsOperations::setMarginType);
        handlers.put("adjustPositionMargin", SettingsOperations::adjustMargin);
        handlers.put("setPositionMode", SettingsOperations::setPositionMode);
        handlers.put(
                "getPositionMode",
                request -> MockJson.object()
                        .put("dualSidePosition", request.account().isHedgeMode()));
        handlers.put("getMultiAssetsMode", request -> MockJson.object().put("multiAssetsMargin", false));

        handlers.put("getFeeBurn", request -> MockJson.object().put("feeBurn", false));
        handlers.put(
                "getAccountConfig",
                request -> putStanding(MockJson.object(), request)
                        .put("dualSidePosition", request.account().isHedgeMode()));
        handlers.put(
                "listSymbolConfigs",
                request -> Wire.array(request.holdings().stream().map(SettingsOperations::symbolConfig)));
        handlers.put("getCommissionRate", SettingsOperations::commissionRate);
        handlers.put(
                "listLeverageBrackets",
                request -> request.rowOrRows(instrument -> brackets(instrument).put("symbol", instrument.symbol())));
        handlers.put("listLeverageBracketsV1", SettingsOperations::bracketsByPair);
    }

    /** Adds what the account may do, which is everything. */
    static ObjectNode putStanding(ObjectNode reply, Request request) {
        reply.put("feeTier", 0)
                .put("canTrade", true)
                .put("canDeposit", true)
                .put("canWithdraw", true)
                .put("updateTime", 0);
        return request.isCoinm() ? reply : reply.put("multiAssetsMargin", false).put("tradeGroupId", -1);
    }

    private static JsonNode setLeverage(Request request) {
        Holding holding = request.holding();
        request.exchange().accountDesk().setLeverage(holding, request.params().integer("leverage"));
        return MockJson.object()
                .put("symbol", holding.instrument().symbol())
                .put("leverage", holding.leverage())
                .put(request.isCoinm() ? "maxQty" : "maxNotionalValue", Wire.brief(holding.maxValue()));
    }

    private static JsonNode setMarginType(Request request) {
        MarginType type = request.params().choice("marginType", MarginType.class, Reject.INVALID_PARAMETER);
        request.exchange().accountDesk().setIsolated(request.holding(), type == MarginType.ISOLATED);
        return Wire.acknowledgement("success");
    }

    private static JsonNode adjustMargin(Request request) {
        Params params = request.params();
        long type = params.integer("type");
        if (type != ADD_MARGIN && type != TAKE_MARGIN) {
            throw request.refusal(Reject.INVALID_PARAMETER, "type");
        }
        BigDecimal amount = params.decimal("amount");
        request.exchange()
                .accountDesk()
                .moveMargin(request.holding().position(OrderParams.positionSide(params)), amount, type == ADD_MARGIN);
        return Wire.acknowledgement("Successfully modify position margin.")
                .put("amount", amount)
                .put("type", type);
    }

    private static JsonNode setPositionMode(Request request) {
        if (!request.params().has("dualSidePosition")) {
            throw request.params().missing("dualSidePosition");
        }
        request.exchange()
                .accountDesk()
                .setHedgeMode(
                        request.account(), request.market(), request.params().flag("dualSidePosition"));
        return Wire.acknowledgement("success");
    }

    private static JsonNode symbolConfig(Holding holding) {
        return MockJson.object()
                .put("symbol", holding.instrument().symbol())
                .put("marginType", (holding.isIsolated() ? MarginType.ISOLATED : MarginType.CROSSED).name())
                .put("isAutoAddMargin", false)
                .put("leverage", holding.leverage())
                .put("maxNotionalValue", Wire.brief(holding.maxValue()));
    }

    private static JsonNode commissionRate(Request request) {
        ObjectNode rates = MockJson.object()
                .put("symbol", request.instrument().symbol())
                .put(
                        "makerCommissionRate",
                        request.account().commissionRate(true).toPlainString())
                .put(
                        "takerCommissionRate",
                        request.account().commissionRate(false).toPlainString());
        return request.isCoinm() ? rates : rates.put("rpiCommissionRate", "0");
    }

    private static JsonNode bracketsByPair(Request request) {
        Map<String, JsonNode> byPair = new LinkedHashMap<>();
        for (Instrument instrument : request.instruments()) {
            byPair.computeIfAbsent(
                    instrument.contract().pair(), pair -> brackets(instrument).put("pair", pair));
        }
        return Wire.array(byPair.values().stream());
    }

    private static ObjectNode brackets(Instrument instrument) {
        String unit = instrument.contract().isInverse() ? "qty" : "notional";
        ObjectNode row = MockJson.object();
        ArrayNode brackets = row.putArray("brackets");
        for (Bracket bracket : instrument.brackets()) {
            brackets.addObject()
                    .put("bracket", brackets.size())
                    .put("initialLeverage", bracket.maxLeverage())
                    .put(unit + "Cap", bracket.cap())
                    .put(unit + "Floor", bracket.floor())
                    .put("maintMarginRatio", bracket.maintenanceRate())
                    .put("cum", bracket.deduction());
        }
        return row;
    }
}
