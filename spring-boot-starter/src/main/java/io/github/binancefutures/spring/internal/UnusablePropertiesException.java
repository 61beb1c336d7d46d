package io.github.binancefutures.spring.internal;

/** The properties of one account make no client. */
final class UnusablePropertiesException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    UnusablePropertiesException(String prefix, RuntimeException cause) {
        super("No client can be made from " + prefix + ".*. " + cause.getMessage(), cause);
    }
}
