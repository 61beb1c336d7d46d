package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.Market;
import org.jspecify.annotations.Nullable;

/** Lets a cancel-all reach the orders of one account that have not come to the budget yet, such as those that wait for their filters. */
public final class Withdrawals {
    private final Sequence sequence;
    private final Market market;
    private final String account;

    Withdrawals(Sequence sequence, Market market, String account) {
        this.sequence = sequence;
        this.market = market;
        this.account = account;
    }

    /** Returns the present moment. Take it when the user asks for an order. */
    public long mark() {
        return sequence.mark();
    }

    /** Tells whether all of a symbol's orders of this kind were cancelled or swept after a mark. */
    public boolean sweptSince(long mark, String symbol, boolean conditional) {
        return sequence.wasEmptiedSince(mark, account, OrderIntent.book(market, conditional, symbol));
    }

    /** Withdraws the unsent orders of both kinds, of a symbol or of every symbol. Market orders that close a position go on. */
    public void sweep(@Nullable String symbol) {
        sequence.withdrawAll(account, OrderIntent.book(market, false, symbol));
        sequence.withdrawAll(account, OrderIntent.book(market, true, symbol));
    }
}
