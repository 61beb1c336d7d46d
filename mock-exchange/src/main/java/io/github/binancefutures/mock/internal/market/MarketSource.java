package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Driver;

/** A description of a moving market. It holds no state, so it can be started again, and on several venues at once. */
public interface MarketSource {
    /**
     * Prepares the symbols that it moves, and returns what moves them.
     *
     * @throws IllegalArgumentException if it cannot be played on this exchange
     */
    Driver start(Stage stage);
}
