package io.github.binancefutures.runtime;

import io.github.binancefutures.runtime.internal.Failure;
import java.util.Optional;

/**
 * A call that did not return a result. It is either a {@link NotExecutedException}, after which nothing has changed, or an
 * {@link OutcomeUnknownException}, after which something may have.
 *
 * <p>The message names the operation, the cause and the next step. It never holds a secret, a signature or a listen key.
 */
public abstract sealed class BinanceException extends RuntimeException
        permits NotExecutedException, OutcomeUnknownException {
    private static final long serialVersionUID = 1L;

    static {
        Failure.readThrough(
                thrown -> thrown instanceof BinanceException ours ? Optional.of(ours.failure) : Optional.empty());
    }

    final Failure failure;

    BinanceException(Failure failure) {
        super(failure.describe(), failure.cause());
        this.failure = failure;
    }

    /** Returns the spec's id of the operation that was called, such as {@code placeOrder}. */
    public String operationId() {
        return failure.operationId();
    }

    /** Returns what to do next, in words. */
    public String advice() {
        return failure.advice();
    }

    /** Returns the catalogue's entry for the exchange's error code, if there was a code and the catalogue has it. */
    public Optional<KnownError> knownError() {
        return Optional.ofNullable(failure.knownError());
    }

    /** Tells whether the exchange answered with this error, whatever its number is in this market. */
    public boolean is(KnownError error) {
        return error.equals(failure.knownError());
    }

    /** Returns the reply that caused this failure, with the start of its body as text. Empty if none arrived. */
    public Optional<ApiResponse<String>> response() {
        return Optional.ofNullable(failure.response());
    }
}
