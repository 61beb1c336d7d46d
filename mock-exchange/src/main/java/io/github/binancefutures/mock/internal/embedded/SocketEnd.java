package io.github.binancefutures.mock.internal.embedded;

/** The mock's side of a connection. What arrives after its end is dropped. */
public interface SocketEnd {
    void text(String text);

    void ping(byte[] payload);

    void pong(byte[] payload);

    /** Ends the connection. The peer hears the answering close. */
    void close(int code, String reason);

    /** Ends the connection. The peer hears nothing more. */
    void cut();
}
