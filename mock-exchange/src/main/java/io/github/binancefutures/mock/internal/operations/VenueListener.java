package io.github.binancefutures.mock.internal.operations;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.AccountEvent;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.MarketEvent;

/**
 * Hears what happens on a {@link Venue}, in order, once the action that caused it is complete. It is called with the
 * venue's lock held, so it must not block; it may call the venue, and then sees the state after the action.
 */
public interface VenueListener {
    /**
     * Tells whether it needs the events of a kind for a symbol. What nobody needs is not made, though it may still come.
     * This is asked in the middle of each step of the market, so it must be quick, and must not call the venue.
     */
    default boolean wants(MarketEvent.Topic topic, String symbol) {
        return true;
    }

    /** Tells, in the same way, whether it needs an account's user events. */
    default boolean wantsUserEvents(Market market, String account) {
        return true;
    }

    /** Receives a change to an account's money. */
    default void onAccountEvent(AccountEvent event) {}

    /** Receives a public event. */
    default void onMarketEvent(Market market, MarketEvent event) {}

    /** Receives an event of one account's user stream, ready to send. All listeners get the same tree. */
    default void onUserEvent(Market market, String account, ObjectNode event) {}
}
