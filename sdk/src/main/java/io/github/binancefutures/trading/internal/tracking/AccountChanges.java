package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;

/** Hears what a tracker learns. It is called under the view's monitor, so it only passes the news on. */
public interface AccountChanges {
    default void onFill(Fill fill) {}

    /** Takes a fill from the very millisecond of the start, which counts as history. */
    default void onEarlierFill(Fill fill) {}

    /** Learns that every fill before this time has been passed on, or is history. */
    default void onHorizon(Instant horizon) {}

    default void onOrder(OrderSnapshot order) {}

    default void onPosition(PositionSnapshot position) {}

    default void onBalance(String asset, BigDecimal walletBalance) {}

    /** Takes an event, after all the changes that it caused. */
    default void onEvent(UserEvent event) {}

    /**
     * Takes a reading's rows of positions or balances, after all the changes that they caused.
     *
     * @param whole false while the positions have been taken, and the balances that go with them have not
     */
    default void onRows(List<? extends Model> rows, boolean whole) {}

    default void onSync(boolean inSync) {}
}
