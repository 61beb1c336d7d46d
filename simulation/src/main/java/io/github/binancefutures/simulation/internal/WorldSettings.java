package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.mock.MockExchange;
import java.time.Duration;
import java.time.Instant;

/**
 * How a simulated world starts.
 *
 * @param fastest the shortest time that a message takes one way; likewise {@code slowest}
 * @param patience how long, in real time, a thread may wait where the simulation cannot see it
 * @param lean whether to leave out the fingerprint and the clients' pings, which a run without socket faults does not need
 */
public record WorldSettings(
        long seed,
        Instant start,
        Duration fastest,
        Duration slowest,
        Duration patience,
        boolean lean,
        MockExchange.Builder exchange) {
    public static final Duration DEFAULT_PATIENCE = Duration.ofSeconds(5);
}
