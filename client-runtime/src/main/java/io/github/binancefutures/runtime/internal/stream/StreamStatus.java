package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.StreamState;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * How the streams of one client are doing.
 *
 * @param listeners every open subscription, to books and to the account too
 * @param lags for each route that has had an event in the last minute: the local time at which the latest arrived, less its own time
 */
public record StreamStatus(List<Listener> listeners, Map<String, Duration> lags) {
    public static final StreamStatus IDLE = new StreamStatus(List.of(), Map.of());

    /** One subscription, and how many events wait for it. */
    public record Listener(String stream, StreamState state, int depth) {}
}
