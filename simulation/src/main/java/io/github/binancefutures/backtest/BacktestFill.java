package io.github.binancefutures.backtest;

import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Order;
import io.github.binancefutures.model.Side;
import java.math.BigDecimal;
import java.time.Instant;

/** One fill of a backtest. Amounts are in the margin asset. Immutable. */
public final class BacktestFill {
    private final AccountEvent.Filled fill;

    BacktestFill(AccountEvent.Filled fill) {
        this.fill = fill;
    }

    /** Returns when it happened. What a candle's high or low sets off happens in the candle's last millisecond. */
    public Instant time() {
        return Instant.ofEpochMilli(fill.time());
    }

    /** Returns the symbol. */
    public String symbol() {
        return fill.contract().symbol();
    }

    /** Returns the id that the bot or its client gave the order. */
    public String clientOrderId() {
        return fill.clientOrderId();
    }

    /** Returns whether the bot bought or sold. */
    public Side side() {
        return Side.of(fill.side().name());
    }

    /** Returns the price, slippage included. */
    public BigDecimal price() {
        return fill.price();
    }

    /** Returns the size, in the base asset (USD-M) or in contracts (COIN-M). */
    public BigDecimal quantity() {
        return fill.quantity();
    }

    /** Returns the fee that was paid. */
    public BigDecimal commission() {
        return fill.commission();
    }

    /** Returns the profit or loss before the fee. */
    public BigDecimal realizedProfit() {
        return fill.realizedProfit();
    }

    /** Returns whether the order was resting in the book. */
    public boolean maker() {
        return fill.maker();
    }

    /** Returns whether the exchange closed the position for lack of margin. */
    public boolean isLiquidation() {
        return fill.cause() == Order.Cause.LIQUIDATION;
    }

    /** Returns whether it might have gone otherwise, had its candle's other extreme come first. */
    public boolean dependsOnPath() {
        return fill.dependsOnPath();
    }

    @Override
    public String toString() {
        return time() + " " + side() + " " + quantity().toPlainString() + " " + symbol() + " at "
                + price().toPlainString();
    }
}
