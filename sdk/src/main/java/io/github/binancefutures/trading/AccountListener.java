package io.github.binancefutures.trading;

import io.github.binancefutures.model.Fill;
import java.math.BigDecimal;

/**
 * Hears what an {@link AccountTracker} learns. Override what you need; methods may be added.
 *
 * <p>Calls come one at a time and in order, on a thread of the client. A listener may block or trade: the tracker stays current, and so may
 * be ahead of the call that is running. Nothing is dropped, so calls pile up behind a listener that never catches up. What it throws is
 * logged, and delivery goes on.
 */
public interface AccountListener {
    /**
     * Takes a fill, exactly once; with a journal, the last ones before a crash may come again after it. Those recovered after a gap can come after later ones.
     *
     * @param fill one made since the tracker was started
     */
    default void onFill(Fill fill) {}

    /**
     * Takes a later state of an order, wherever it was placed. States can be skipped, but never go back. A conditional order that triggers
     * and the order that it places are both reported, so count fills in {@link #onFill} only.
     *
     * @param order the order now
     */
    default void onOrder(OrderState order) {}

    /**
     * Takes a changed position.
     *
     * @param position the position now, with a quantity of zero if it was closed
     */
    default void onPosition(PositionState position) {}

    /**
     * Takes a changed wallet balance.
     *
     * @param asset such as {@code USDT}
     * @param walletBalance the balance now, without unrealized profit
     */
    default void onBalance(String asset, BigDecimal walletBalance) {}

    /**
     * Learns that {@link AccountTracker#isInSync()} has changed.
     *
     * @param inSync false if the view may be wrong until the next call
     */
    default void onSync(boolean inSync) {}
}
