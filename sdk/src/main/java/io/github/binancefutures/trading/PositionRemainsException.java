package io.github.binancefutures.trading;

import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Failure;
import java.util.List;

/** A position that was to be closed is still open, in whole or in part. Orders that closed a part of it stand. It is safe to try again. */
public final class PositionRemainsException extends NotExecutedException {
    private static final long serialVersionUID = 1L;

    private final transient List<PositionState> remaining;

    PositionRemainsException(String call, String problem, List<PositionState> remaining) {
        super(new Failure(call, problem, "Call it again, or close the rest with a limit order.").worthRetrying(true));
        this.remaining = remaining;
    }

    /** Returns what is still open, as it was last known. */
    public List<PositionState> remaining() {
        return remaining;
    }
}
