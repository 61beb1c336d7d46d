package io.github.binancefutures.simulation.streams;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.StreamState;
import java.util.ArrayList;
import java.util.List;

/** Keeps all that a listener hears, in order and by kind. In {@link #all} a gap is its reason, and an event that is no text is "event". */
class Trail<T> implements StreamListener<T> {
    final List<Object> all = new ArrayList<>();
    final List<T> events = new ArrayList<>();
    final List<StreamGap> gaps = new ArrayList<>();
    final List<StreamException> errors = new ArrayList<>();

    @Override
    public void onEvent(T event) {
        all.add(event instanceof String ? event : "event");
        events.add(event);
    }

    @Override
    public void onGap(StreamGap gap) {
        all.add(gap.reason());
        gaps.add(gap);
    }

    @Override
    public void onState(StreamState state) {
        all.add(state);
    }

    @Override
    public void onError(StreamException error) {
        errors.add(error);
    }
}
