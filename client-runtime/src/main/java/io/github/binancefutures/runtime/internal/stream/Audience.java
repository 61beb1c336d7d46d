package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamState;
import java.util.ArrayList;
import java.util.List;

/** Passes everything on to several sinks, and tells one that joins late whether the stream is live. Its owner locks it. */
public final class Audience<T> implements Sink<T> {
    private final List<Sink<? super T>> sinks = new ArrayList<>(1);
    private StreamState state = StreamState.CONNECTING;

    public void add(Sink<? super T> sink) {
        sinks.add(sink);
        if (state == StreamState.LIVE) {
            sink.state(state);
        }
    }

    public void remove(Sink<?> sink) {
        sinks.remove(sink);
    }

    public boolean isEmpty() {
        return sinks.isEmpty();
    }

    @Override
    public void event(T event, int size, long arrivedAt) {
        for (int i = 0; i < sinks.size(); i++) {
            sinks.get(i).event(event, size, arrivedAt);
        }
    }

    @Override
    public void gap(StreamGap gap) {
        sinks.forEach(sink -> sink.gap(gap));
    }

    @Override
    public void state(StreamState next) {
        if (next != state) {
            state = next;
            sinks.forEach(sink -> sink.state(next));
        }
    }

    @Override
    public void error(StreamException error) {
        sinks.forEach(sink -> sink.error(error));
    }

    @Override
    public void refused() {
        sinks.forEach(Sink::refused);
    }
}
