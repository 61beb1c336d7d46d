package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.Wire.brief;
import static io.github.binancefutures.mock.internal.operations.Wire.money;
import static java.math.BigDecimal.ZERO;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.Holding;
import io.github.binancefutures.mock.internal.engine.Position;
import io.github.binancefutures.mock.internal.engine.Side;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;

/** A position in each of the four forms that replies give it. */
final class PositionJson {
    private PositionJson() {}

    /** Writes a row of USD-M's current position list. */
    static ObjectNode risk(Position position) {
        ObjectNode row = prices(position)
                .put("marginAsset", position.contract().marginAsset())
                .put("adl", 0);
        return putOrderValues(putMarginParts(putMargins(row, position), position), position);
    }

    /** Writes a row of COIN-M's position list, or of USD-M's older one. */
    static ObjectNode riskWithSettings(Position position) {
        Holding holding = position.holding();
        return prices(position)
                .put("leverage", Integer.toString(holding.leverage()))
                .put("marginType", Wire.marginType(holding))
                .put("isAutoAddMargin", "false")
                .put(position.contract().isInverse() ? "maxQty" : "maxNotionalValue", brief(holding.maxValue()));
    }

    /** Writes a position of USD-M's current account reply. */
    static ObjectNode inAccount(Position position) {
        return putMargins(common(position), position)
                .put("unrealizedProfit", money(position.unrealizedProfit()))
                .put("isolatedMargin", isolatedMargin(position));
    }

    /** Writes a position of COIN-M's account reply, or of USD-M's older one. */
    static ObjectNode inFullAccount(Position position) {
        Holding holding = position.holding();
        ObjectNode row = putMarginParts(putMargins(common(position), position), position)
                .put("unrealizedProfit", money(position.unrealizedProfit()))
                .put("leverage", Integer.toString(holding.leverage()))
                .put("isolated", holding.isIsolated())
                .put("entryPrice", money(position.entryPrice()))
                .put("breakEvenPrice", money(position.breakEvenPrice()));
        return position.contract().isInverse()
                ? row.put("maxQty", brief(holding.maxValue()))
                : putOrderValues(row, position).put("maxNotional", brief(holding.maxValue()));
    }

    private static ObjectNode prices(Position position) {
        BigDecimal liquidationPrice = position.liquidationPrice();
        return common(position)
                .put("entryPrice", money(position.entryPrice()))
                .put("breakEvenPrice", money(position.breakEvenPrice()))
                .put("markPrice", money(position.holding().instrument().prices().mark()))
                .put("unRealizedProfit", money(position.unrealizedProfit()))
                .put("liquidationPrice", liquidationPrice.signum() == 0 ? "0" : money(liquidationPrice))
                .put("isolatedMargin", isolatedMargin(position));
    }

    private static ObjectNode common(Position position) {
        Contract contract = position.contract();
        return MockJson.object()
                .put("symbol", contract.symbol())
                .put("positionSide", position.side().name())
                .put("positionAmt", Wire.quantity(contract, position.amount()))
                .put(contract.isInverse() ? "notionalValue" : "notional", money(position.notional()))
                .put("isolatedWallet", brief(position.isolatedWallet()))
                .put("updateTime", position.updateTime());
    }

    private static ObjectNode putMargins(ObjectNode row, Position position) {
        return row.put("initialMargin", money(position.positionMargin().add(position.orderMargin())))
                .put("maintMargin", money(position.maintenanceMargin()));
    }

    private static ObjectNode putMarginParts(ObjectNode row, Position position) {
        return row.put("positionInitialMargin", money(position.positionMargin()))
                .put("openOrderInitialMargin", money(position.orderMargin()));
    }

    private static ObjectNode putOrderValues(ObjectNode row, Position position) {
        return row.put("bidNotional", brief(position.orderValue(Side.BUY)))
                .put("askNotional", brief(position.orderValue(Side.SELL)));
    }

    private static String isolatedMargin(Position position) {
        return money(
                position.holding().isIsolated() ? position.isolatedWallet().add(position.unrealizedProfit()) : ZERO);
    }
}
