package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The orders that end a protected position. */
enum ExitKind {
    STOP,
    TAKE_PROFIT,
    /** A market order for what is left, where a stop cannot do the job. */
    CLOSE;

    OrderTicket order(String symbol, Side side, BigDecimal quantity, @Nullable BigDecimal trigger) {
        OrderType type = this == STOP
                ? OrderType.STOP_MARKET
                : this == TAKE_PROFIT ? OrderType.TAKE_PROFIT_MARKET : OrderType.MARKET;
        OrderTicket order = OrderTicket.of(type, symbol, side).withPositive(Wire.QUANTITY, quantity);
        return trigger == null ? order : order.withPositive(Wire.TRIGGER_PRICE, trigger);
    }
}
