package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.rules.Filters;
import io.github.binancefutures.trading.internal.rules.PreTradeCheck;
import io.github.binancefutures.trading.internal.sending.Placer;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Closes a symbol's positions with market orders that can only reduce them. */
public final class PositionCloser {
    private final AccountReader reader;
    private final PreTradeCheck check;
    private final Placer placer;

    public PositionCloser(AccountReader reader, PreTradeCheck check, Placer placer) {
        this.reader = reader;
        this.check = check;
        this.placer = placer;
    }

    /** The filters are read to catch a misspelt symbol and to split a large position. Getting out does not depend on them. */
    public CompletableFuture<List<Result>> close(TradingCall call, String symbol) {
        return Futures.<Filters, Boolean>either(
                        check.rules(call, symbol),
                        rules -> CompletableFuture.completedFuture(true),
                        failure -> failure instanceof NotExecutedException
                                ? CompletableFuture.completedFuture(false)
                                : CompletableFuture.failedFuture(failure))
                .thenCompose(read -> call.await(Operations.LIST_POSITIONS, reader.read(Operations.LIST_POSITIONS)))
                .thenApply(positions -> positions.stream()
                        .filter(position -> position.symbol().equals(symbol)
                                && position.quantity().signum() != 0)
                        .flatMap(this::ordersThatClose)
                        .toList())
                .thenCompose(orders -> placer.place(call, orders));
    }

    private Stream<OrderTicket> ordersThatClose(Position position) {
        BigDecimal whole = position.quantity().abs();
        Side side = position.quantity().signum() > 0 ? Side.SELL : Side.BUY;
        return check
                .lastKnownRules(position.symbol())
                .map(rules -> rules.marketOrderSizes(whole))
                .orElse(List.of(whole))
                .stream()
                .map(size -> OrderTicket.of(OrderType.MARKET, position.symbol(), side)
                        .withPositive(Wire.QUANTITY, size))
                .map(order -> position.positionSide().equals(PositionSide.BOTH)
                        ? order.with(Wire.REDUCE_ONLY, Wire.TRUE)
                        : order.with(Wire.POSITION_SIDE, position.positionSide().value()));
    }
}
