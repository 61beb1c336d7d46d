package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.List;

/** A copy of one account's books in both markets, oldest first. Enumerations are wire values; times are epoch ms. */
public record Ledger(
        List<OrderRow> orders,
        List<AlgoOrderRow> algoOrders,
        List<FillRow> fills,
        List<PositionRow> positions,
        List<BalanceRow> balances) {

    /** An order that was accepted. The price of a market order is zero. */
    public record OrderRow(
            Market market,
            String symbol,
            long orderId,
            String clientOrderId,
            String side,
            String positionSide,
            String type,
            String status,
            BigDecimal price,
            BigDecimal quantity,
            BigDecimal filledQuantity,
            long time) {}

    /** A conditional order. {@code orderId} is that of the order which it placed, or zero. */
    public record AlgoOrderRow(
            Market market,
            String symbol,
            long algoId,
            String clientAlgoId,
            String side,
            String positionSide,
            String type,
            String status,
            BigDecimal triggerPrice,
            BigDecimal quantity,
            long orderId,
            long time,
            boolean isDormant) {}

    /** The account's side of one trade. */
    public record FillRow(
            Market market,
            String symbol,
            long tradeId,
            long orderId,
            String side,
            String positionSide,
            BigDecimal price,
            BigDecimal quantity,
            BigDecimal commission,
            BigDecimal realizedProfit,
            boolean maker,
            long time) {}

    /** An open position. The quantity of a short one is negative. */
    public record PositionRow(
            Market market,
            String symbol,
            String positionSide,
            BigDecimal quantity,
            BigDecimal entryPrice,
            BigDecimal unrealizedProfit) {}

    /** The wallet of one asset. */
    public record BalanceRow(Market market, String asset, BigDecimal walletBalance, BigDecimal availableBalance) {}
}
