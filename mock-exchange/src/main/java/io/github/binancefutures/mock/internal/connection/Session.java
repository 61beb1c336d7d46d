package io.github.binancefutures.mock.internal.connection;

import io.github.binancefutures.mock.internal.faults.Fault;

/** What a connection carries: streams, or the WebSocket API. */
public interface Session {
    Connection connection();

    /** Takes the client's text frames, one at a time. */
    void onMessage(String text);

    /** Returns whether a fault's market and target mean this whole connection. */
    boolean isTargetOf(Fault fault);

    /** Hands a text frame to {@link #onMessage}, if the connection's limits let it in. */
    default void receive(String text) {
        if (connection().admitsText()) {
            onMessage(text);
        }
    }

    /** Runs on each tick while the connection lasts. */
    default void onTick() {}

    /** Returns when {@link #onTick} next has something to do, in elapsed real time. */
    default long nextDue() {
        return Long.MAX_VALUE;
    }

    /** Runs once, some time after the connection has ended. */
    default void onClosed() {}
}
