package io.github.binancefutures.cli.sdk;

/** The client cannot read a message. The exception's own message says why. */
public final class UnreadableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnreadableException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
