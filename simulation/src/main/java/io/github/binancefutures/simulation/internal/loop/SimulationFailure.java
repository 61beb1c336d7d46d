package io.github.binancefutures.simulation.internal.loop;

import org.jspecify.annotations.Nullable;

/** The simulation cannot go on. An error, so that no handler in a client or a bot mistakes it for a failed call. */
public final class SimulationFailure extends AssertionError {
    private static final long serialVersionUID = 1L;

    SimulationFailure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
