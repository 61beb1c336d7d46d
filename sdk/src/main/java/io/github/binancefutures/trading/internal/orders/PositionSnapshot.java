package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.model.Side;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One position at one moment. Its quantity is negative if it is short. */
public final class PositionSnapshot {
    /** The fewest decimals to which an event has been seen to round an entry price. */
    private static final int COARSEST_SCALE = 5;

    /** In hedge mode a symbol has two positions. */
    public record Key(String symbol, PositionSide side) {}

    private final Key key;
    private final BigDecimal quantity;
    private final BigDecimal entryPrice;

    public PositionSnapshot(Key key, BigDecimal quantity, BigDecimal entryPrice) {
        this.key = key;
        this.quantity = quantity;
        this.entryPrice = quantity.signum() == 0 ? BigDecimal.ZERO : entryPrice;
    }

    public static PositionSnapshot of(Position row) {
        return new PositionSnapshot(new Key(row.symbol(), row.positionSide()), row.quantity(), row.entryPrice());
    }

    public static PositionSnapshot flat(Key key) {
        return new PositionSnapshot(key, BigDecimal.ZERO, BigDecimal.ZERO);
    }

    /** Returns the side of an order that makes it smaller. */
    public Side closingSide() {
        return quantity.signum() > 0 ? Side.SELL : Side.BUY;
    }

    /** Tells whether an order would make it smaller. */
    public boolean isReducedBy(OrderSnapshot order) {
        return order.symbol().equals(symbol())
                && order.positionSide().equals(positionSide())
                && order.side().equals(closingSide());
    }

    /** Returns what is left after this much was closed. */
    public PositionSnapshot less(BigDecimal closed) {
        BigDecimal left = quantity.abs().subtract(closed).max(BigDecimal.ZERO);
        return new PositionSnapshot(key, quantity.signum() > 0 ? left : left.negate(), entryPrice);
    }

    public String symbol() {
        return key.symbol();
    }

    public PositionSide positionSide() {
        return key.side();
    }

    public BigDecimal quantity() {
        return quantity;
    }

    public BigDecimal entryPrice() {
        return entryPrice;
    }

    public Key key() {
        return key;
    }

    /** Tells whether both can be one position at one moment. An event gives fewer digits of the entry price than a snapshot. */
    public boolean agreesWith(PositionSnapshot other) {
        int sharedScale = Math.max(COARSEST_SCALE, Math.min(entryPrice.scale(), other.entryPrice.scale()));
        return quantity.compareTo(other.quantity) == 0
                && entryPrice.subtract(other.entryPrice).abs().compareTo(BigDecimal.ONE.movePointLeft(sharedScale)) < 0;
    }

    /** Compares numbers by value, whatever their scale. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PositionSnapshot position
                && key.equals(position.key)
                && quantity.compareTo(position.quantity) == 0
                && entryPrice.compareTo(position.entryPrice) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, quantity.stripTrailingZeros());
    }

    @Override
    public String toString() {
        return symbol() + " " + positionSide().value() + " " + Wire.number(quantity) + " at " + Wire.number(entryPrice);
    }
}
