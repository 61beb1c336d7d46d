package io.github.binancefutures.cli.account;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.sdk.WireJson;
import io.github.binancefutures.model.AlgoOrder;
import io.github.binancefutures.model.Balance;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.trading.OrderState;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One reading of an account: the assets and positions that are not zero, and the open orders of both kinds. */
record AccountStatus(
        Market market, Instant time, List<Balance> balances, List<Position> positions, List<OrderState> orders) {
    private static final Set<OrderType> STOPS =
            Set.of(OrderType.STOP, OrderType.STOP_MARKET, OrderType.TRAILING_STOP_MARKET);

    static AccountStatus read(FuturesClient client, List<OrderState> orders) {
        return new AccountStatus(
                client.market(),
                client.serverClock().instant().truncatedTo(ChronoUnit.SECONDS),
                client.account().listBalances().stream()
                        .filter(row -> row.walletBalance().signum() != 0)
                        .sorted(Comparator.comparing(Balance::asset))
                        .toList(),
                client.account().listPositions().stream()
                        .filter(row -> row.quantity().signum() != 0)
                        .sorted(Comparator.comparing(Position::symbol))
                        .toList(),
                orders.stream().sorted(Comparator.comparing(OrderState::symbol)).toList());
    }

    static Optional<BigDecimal> liquidationPrice(Position position) {
        return position.liquidationPrice().filter(price -> price.signum() > 0);
    }

    /** Returns the move of the mark price, as a share of it, that would liquidate the position. */
    static Optional<BigDecimal> distanceToLiquidation(Position position) {
        BigDecimal mark = position.markPrice();
        return liquidationPrice(position)
                .filter(price -> mark.signum() > 0)
                .map(price -> price.subtract(mark).abs().divide(mark, 6, RoundingMode.HALF_EVEN));
    }

    /** Returns how much of a position no stop would close. A take-profit is no stop. */
    BigDecimal withoutStop(Position position) {
        BigDecimal size = position.quantity().abs();
        Side closing = position.quantity().signum() > 0 ? Side.SELL : Side.BUY;
        return orders.stream()
                .filter(order -> STOPS.contains(order.type())
                        && order.symbol().equals(position.symbol())
                        && order.positionSide().equals(position.positionSide())
                        && order.side().equals(closing)
                        && !isDormant(order, position))
                .map(stop ->
                        stop.quantity().signum() == 0 ? size : stop.quantity().subtract(stop.filledQuantity()))
                .reduce(size, BigDecimal::subtract)
                .max(BigDecimal.ZERO);
    }

    /** A trailing stop limits no loss until it is activated. Where the exchange does not say, one that would have fired by now is not. */
    private static boolean isDormant(OrderState stop, Position position) {
        if (!stop.type().equals(OrderType.TRAILING_STOP_MARKET) || !stop.isConditional()) {
            return false;
        }
        AlgoOrder trail = WireJson.read(AlgoOrder.class, stop.toJson());
        BigDecimal start = trail.activationPrice().orElse(position.markPrice());
        BigDecimal retreat = start.subtract(position.markPrice())
                .multiply(BigDecimal.valueOf(position.quantity().signum()));
        BigDecimal allowed =
                start.multiply(trail.callbackRate().orElse(BigDecimal.ZERO).movePointLeft(2));
        return trail.activated().map(activated -> !activated).orElse(retreat.compareTo(allowed) > 0);
    }

    List<Position> positionsWithoutStop() {
        return positions.stream()
                .filter(position -> withoutStop(position).signum() > 0)
                .toList();
    }

    static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
