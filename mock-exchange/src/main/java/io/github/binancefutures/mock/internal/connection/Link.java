package io.github.binancefutures.mock.internal.connection;

/** What carries the frames of one connection. No method blocks on the client. */
public interface Link {
    /** How far a link is in its life. */
    enum State {
        OPENING,
        OPEN,
        CLOSING,
        CLOSED
    }

    State state();

    void text(String text);

    void ping(byte[] payload);

    void pong(byte[] payload);

    /** Starts the closing handshake. */
    void close(int code, String reason);

    /** Ends it without a close frame. */
    void cut();

    /** Runs on each tick of the mock's clock. */
    default void onTick() {}
}
