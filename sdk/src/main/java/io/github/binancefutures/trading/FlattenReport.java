package io.github.binancefutures.trading;

import io.github.binancefutures.trading.internal.exits.Flattening;
import java.util.List;

/** How {@link Trading#flatten()} ended. A failure is returned and not thrown, so look at {@link #isFlat()}, or call {@link #orElseThrow()}. Immutable. */
public final class FlattenReport {
    private final Flattening result;

    FlattenReport(Flattening result) {
        this.result = result;
    }

    /** Tells whether a last reading of the account showed no position and no open order. */
    public boolean isFlat() {
        return result.problems().isEmpty();
    }

    /** Returns the orders that closed positions, or parts of them. */
    public List<OrderState> closingOrders() {
        return OrderState.of(result.closingOrders());
    }

    /** Returns the positions that remain, as they were last read. */
    public List<PositionState> positions() {
        return PositionState.of(result.remaining().positions());
    }

    /** Returns the orders of both kinds that remain, as they were last read. */
    public List<OrderState> openOrders() {
        return OrderState.of(result.remaining().orders());
    }

    /** Returns why it is not flat, in words: one entry for each symbol, and one if the account could not be read. */
    public List<String> problems() {
        return List.copyOf(result.problems());
    }

    /**
     * Does nothing if the account is flat.
     *
     * @throws PositionRemainsException if it is not, or is not known to be
     */
    public void orElseThrow() {
        if (!isFlat()) {
            throw new PositionRemainsException("flatten", "did not finish. " + this, positions());
        }
    }

    @Override
    public String toString() {
        return isFlat()
                ? "Flat"
                : "Not flat: positions " + positions() + " and orders " + openOrders() + " remain. "
                        + String.join("; ", problems());
    }
}
