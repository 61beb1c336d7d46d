package io.github.binancefutures.mock.internal.pipeline;

import java.time.Duration;
import java.time.InstantSource;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The time outside a mock.
 *
 * @param wallClock what the mock's clock follows while it runs
 * @param elapsedMillis a count that never goes back
 * @param runFor lets time pass in a simulation, whose time the mock then shows and never sets; null outside one
 */
public record TimeSource(
        InstantSource wallClock,
        LongSupplier elapsedMillis,
        @Nullable Consumer<Duration> runFor) {}
