package io.github.binancefutures.mock.internal.core;

import io.github.binancefutures.mock.internal.verdict.Check;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a mock starts, and what a reset goes back to.
 *
 * @param port zero for any free one; likewise {@code streamPort}
 * @param frozenAt null for a clock that runs from the real time
 */
public record Settings(
        String host,
        int port,
        int streamPort,
        String apiKey,
        String apiSecret,
        long seed,
        @Nullable Instant frozenAt,
        boolean rateLimited,
        @Nullable Path scenario,
        @Nullable Path replay,
        MarketOptions market,
        double speed,
        boolean acceptsWallClock,
        Consumer<String> notices,
        List<Check> allowed) {

    /** Returns the host to put in a URL: loopback if the mock listens on every address. */
    public String urlHost() {
        return switch (host) {
            case "0.0.0.0", "::" -> "127.0.0.1";
            default -> host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host;
        };
    }

    @Override
    public String toString() {
        return "Settings[" + host + ":" + port + ", seed " + seed + "]";
    }
}
