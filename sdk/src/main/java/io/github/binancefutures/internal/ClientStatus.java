package io.github.binancefutures.internal;

import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.Vitals;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamStatus;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What metrics and health checks read of one client. Reading sends nothing. Safe for concurrent use. */
public final class ClientStatus {
    /** What can be out of sync. */
    public enum Part {
        STREAM,
        BOOK,
        TRACKER
    }

    /** How many parts of one kind are in sync, and the names of the others. */
    public record Sync(int inSync, List<String> outOfSync) {}

    private static final Duration LOOK_AGAIN = Duration.ofMillis(20);

    private final ClientContext context;
    private final StreamHub hub;
    private final Vitals vitals;

    /** @throws IllegalStateException if the client is closed */
    public ClientStatus(ClientContext context) {
        this.context = context;
        this.hub = context.streams();
        this.vitals = context.feature(Vitals.class, unused -> new Vitals());
    }

    public Sync sync(Part part) {
        List<Vitals.Reading> readings = switch (part) {
            case STREAM ->
                hub.status().listeners().stream()
                        .map(listener -> new Vitals.Reading(listener.stream(), listener.state() == StreamState.LIVE))
                        .toList();
            case BOOK -> vitals.read(Vitals.Kind.BOOK);
            case TRACKER -> vitals.read(Vitals.Kind.TRACKER);
        };
        List<String> out = readings.stream()
                .filter(reading -> !reading.inSync())
                .map(Vitals.Reading::name)
                .toList();
        return new Sync(readings.size() - out.size(), out);
    }

    /** Returns how many events wait for the listener that is furthest behind. */
    public int longestQueue() {
        return hub.status().listeners().stream()
                .mapToInt(StreamStatus.Listener::depth)
                .max()
                .orElse(0);
    }

    /** Returns how old the latest event of the slowest connection was when it was read. Empty after a minute without events. */
    public Optional<Duration> eventLag() {
        return hub.status().lags().values().stream()
                .max(Comparator.naturalOrder())
                .map(clockOffset()::plus);
    }

    /** Returns how far the exchange's clock is ahead of the local one: zero until a signed call has measured it. */
    public Duration clockOffset() {
        return Duration.between(
                context.resources().timers().now(), context.clock().instant());
    }

    /** Returns how much longer the exchange has told this address to stay away. */
    public Duration banLeft() {
        Instant now = context.clock().instant();
        return context.budget()
                .bannedUntil()
                .filter(now::isBefore)
                .map(end -> Duration.between(now, end))
                .orElse(Duration.ZERO);
    }

    public boolean isOnProduction() {
        return context.market().isProduction(context.resources().addresses());
    }

    public boolean hasCallsInFlight() {
        return context.callsInFlight() > 0;
    }

    /** Waits until no call is waiting or on its way, and returns what is left of the time. */
    public Duration awaitIdle(Duration timeout) throws InterruptedException {
        Platform platform = context.platform();
        long start = platform.networkTimers().nanos();
        while (true) {
            Duration left = timeout.minusNanos(platform.networkTimers().nanos() - start);
            if (left.isNegative() || !hasCallsInFlight()) {
                return left;
            }
            platform.await(platform.newFuture(), LOOK_AGAIN);
        }
    }
}
