package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Instant;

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

    default void onSync(boolean inSync) {}
}
