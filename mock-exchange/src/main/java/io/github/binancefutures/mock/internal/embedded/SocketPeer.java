package io.github.binancefutures.mock.internal.embedded;

/** The client's side of a connection. It is called inside the mock's locks, so it only takes note. */
public interface SocketPeer {
    void onText(String text);

    /** Must be answered with {@link SocketEnd#pong}, or the mock closes the connection in the end. */
    void onPing(byte[] payload);

    default void onPong(byte[] payload) {}

    /** The connection is over; no answer is needed. */
    void onClose(int code, String reason);

    /** The connection is over, without a close frame. */
    void onCut();
}
