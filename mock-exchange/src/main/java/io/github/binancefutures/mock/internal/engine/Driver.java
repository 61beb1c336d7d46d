package io.github.binancefutures.mock.internal.engine;

/** Moves the market as the clock goes on, one step at a time. */
public interface Driver {
    /** Returns the time of the next step, or {@link Long#MAX_VALUE} at the end. */
    long nextStep();

    /** Returns a time before which no step touches an order or a position, as they are now. */
    long nextStepForAccounts();

    /** Takes the next step. The exchange's clock shows its time. */
    void step();

    /** Tells whether it has nothing finer than candles, which show only their open while they form. */
    default boolean playsOnlyCandles() {
        return false;
    }

    /** Gives up what it holds open. It takes no more steps. */
    default void close() {}
}
