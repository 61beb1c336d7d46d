package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamState;

/**
 * Takes what a stream produces, on the thread that reads its socket and under its connection's lock. So a sink is quick,
 * runs no user's code, and neither subscribes nor unsubscribes from inside these calls.
 */
public interface Sink<T> {
    /** Takes an event, the characters that it took on the wire, and when it arrived in epoch milliseconds. */
    void event(T event, int size, long arrivedAt);

    void gap(StreamGap gap);

    void state(StreamState state);

    void error(StreamException error);

    /** Learns that the exchange turned the connection's URL away. The usual state or error follows. */
    default void refused() {}
}
