package io.github.binancefutures.trading;

import io.github.binancefutures.model.PositionSide;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One position as the tracker last learnt it. Profit and margin move with the mark price, so they are not here. Immutable. */
public final class PositionState {
    private final PositionSnapshot snapshot;

    PositionState(PositionSnapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Returns the symbol. */
    public String symbol() {
        return snapshot.symbol();
    }

    /** Returns {@code BOTH} in one-way mode, and {@code LONG} or {@code SHORT} in hedge mode. */
    public PositionSide positionSide() {
        return snapshot.positionSide();
    }

    /** Returns its size, in the base asset on USD-M and in contracts on COIN-M: negative if short, and zero once closed. */
    public BigDecimal quantity() {
        return snapshot.quantity();
    }

    /** Returns the average price at which it was opened; zero once closed. */
    public BigDecimal entryPrice() {
        return snapshot.entryPrice();
    }

    /** Compares numbers by value, whatever their scale. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PositionState position && snapshot.equals(position.snapshot);
    }

    @Override
    public int hashCode() {
        return snapshot.hashCode();
    }

    @Override
    public String toString() {
        return snapshot.toString();
    }

    static List<PositionState> of(List<PositionSnapshot> positions) {
        return positions.stream().map(PositionState::new).toList();
    }
}
