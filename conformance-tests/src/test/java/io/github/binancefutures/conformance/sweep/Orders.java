package io.github.binancefutures.conformance.sweep;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import java.math.BigDecimal;
import java.util.random.RandomGenerator;

/** Draws orders of every kind. Each has a client id that no other has. */
final class Orders {
    private final Plan plan;
    private final Prices prices;
    private final RandomGenerator dice;
    private int count;

    Orders(Plan plan, Prices prices, RandomGenerator dice) {
        this.plan = plan;
        this.prices = prices;
        this.dice = dice;
    }

    OrderRequest any() {
        String symbol = plan.symbol();
        Side side = dice.nextBoolean() ? Side.BUY : Side.SELL;
        Side other = side.equals(Side.BUY) ? Side.SELL : Side.BUY;
        BigDecimal size = plan.lots(dice.nextInt(1, 6));
        BigDecimal resting = prices.away(side, dice.nextInt(2, 80));
        BigDecimal beyond = prices.away(other, dice.nextInt(2, 80));
        OrderRequest order = switch (dice.nextInt(14)) {
            case 0, 1, 2 -> OrderRequest.market(symbol, side, size).opening();
            case 3, 4, 5 -> OrderRequest.limit(symbol, side, size, resting).opening();
            case 6 ->
                OrderRequest.limit(symbol, side, size, beyond)
                        .timeInForce(dice.nextBoolean() ? TimeInForce.IOC : TimeInForce.FOK)
                        .opening();
            case 7 -> OrderRequest.limit(symbol, side, size, resting).postOnly().opening();
            case 8 -> OrderRequest.limit(symbol, side, size, resting).closing();
            case 9 -> OrderRequest.stopMarket(symbol, side, size, beyond).opening();
            case 10 ->
                OrderRequest.stopLimit(symbol, side, size, beyond, resting).opening();
            case 11 ->
                OrderRequest.takeProfitMarket(symbol, side, size, resting).closing();
            case 12 -> OrderRequest.stopPosition(symbol, side, beyond);
            default ->
                OrderRequest.trailingStop(symbol, side, size, new BigDecimal("0.1"))
                        .opening();
        };
        return order.clientOrderId(newId());
    }

    /** Returns an order that the market will not reach. */
    OrderRequest farBid() {
        return OrderRequest.limit(plan.symbol(), Side.BUY, plan.lots(1), prices.away(Side.BUY, 2500))
                .opening()
                .clientOrderId(newId());
    }

    PlaceOrderParams plain() {
        return PlaceOrderParams.builder()
                .symbol(plan.symbol())
                .side(Side.BUY)
                .positionSide(plan.hedgeMode() ? PositionSide.LONG : PositionSide.BOTH)
                .type(OrderType.MARKET)
                .quantity(plan.lots(1))
                .clientOrderId(newId())
                .build();
    }

    /** Returns a price that the order has not had: orders are placed at whole dollars. */
    BigDecimal newPrice(OrderState order) {
        return prices.away(order.side(), dice.nextInt(2, 80)).add(new BigDecimal("0.5"));
    }

    private String newId() {
        return "o" + ++count;
    }
}
