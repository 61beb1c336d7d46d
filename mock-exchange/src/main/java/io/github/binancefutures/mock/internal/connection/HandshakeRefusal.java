package io.github.binancefutures.mock.internal.connection;

/** Answers a handshake with an HTTP error. The message is the reply's body. */
public final class HandshakeRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public HandshakeRefusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public int status() {
        return status;
    }
}
