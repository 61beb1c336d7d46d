package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Resources;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One stream name on one link, with everyone who listens to it. Guarded by the link's lock. */
final class Channel {
    private static final long NEVER = Long.MIN_VALUE;

    final String name;
    private final boolean isPrivate;
    private final Resources resources;
    private final List<Feed<?>> feeds = new ArrayList<>(1);
    private final List<Subscription> subscriptions = new ArrayList<>(1);
    private StreamState state = StreamState.CONNECTING;
    private @Nullable Duration period;
    private @Nullable StreamGap outage;
    private long lastEventMillis = NEVER;

    /** The most streams that may share its SUBSCRIBE. Halved on each refusal, until the refused name stands alone. */
    int largestBatch = Integer.MAX_VALUE;
    /** When its SUBSCRIBE may be sent again, by {@code Timers.nanos()}. */
    long notBefore = Long.MIN_VALUE;
    /** Whether an event has come since the silence watch last looked. */
    boolean delivered;

    Channel(String name, boolean isPrivate, Resources resources) {
        this.name = name;
        this.isPrivate = isPrivate;
        this.resources = resources;
    }

    <T> void add(StreamSpec<T> spec, Sink<T> sink) {
        if (period == null) {
            period = spec.period();
        }
        if (sink instanceof Subscription subscription) {
            subscriptions.add(subscription);
        }
        feedFor(spec).audience.add(sink);
    }

    void remove(Sink<?> sink) {
        subscriptions.removeIf(sink::equals);
        feeds.forEach(feed -> feed.audience.remove(sink));
        feeds.removeIf(feed -> feed.audience.isEmpty());
    }

    boolean isEmpty() {
        return feeds.isEmpty();
    }

    List<Subscription> subscriptions() {
        return subscriptions;
    }

    StreamState state() {
        return state;
    }

    @Nullable
    Duration period() {
        return period;
    }

    boolean hasSent() {
        return lastEventMillis != NEVER;
    }

    void accept(Frame frame, long now, boolean mayRepeat) {
        delivered = true;
        lastEventMillis = now;
        if (resources.trafficLog().isOn()) {
            if (isPrivate) {
                resources.trafficLog().user(frame.payload());
            } else {
                resources.trafficLog().stream(name, frame.payload());
            }
        }
        for (int i = 0; i < feeds.size(); i++) {
            feeds.get(i).accept(frame, now, mayRepeat);
        }
    }

    void unreadable(String cause, long now) {
        if (state == StreamState.LIVE) {
            feeds.forEach(feed -> feed.unreadable(cause, now));
        }
    }

    /** Marks the stream as broken since {@code from}. The gap is reported once its end is known. */
    void lost(Instant from, String cause) {
        if (state == StreamState.LIVE) {
            outage = StreamGap.of(name, StreamGap.Reason.DISCONNECTED, from, from, cause);
            record(outage);
            enter(StreamState.RECONNECTING);
        }
    }

    /** Marks a stream that {@linkplain #hasSent has sent} as broken since its last event. */
    void stopped() {
        lost(Instant.ofEpochMilli(lastEventMillis), "the stream stopped sending events");
    }

    void confirmed() {
        if (outage != null) {
            StreamGap gap = StreamGap.of(
                    name, outage.reason(), outage.from(), resources.timers().now(), outage.detail());
            outage = null;
            feeds.forEach(feed -> feed.gap(gap));
        }
        largestBatch = Integer.MAX_VALUE;
        enter(StreamState.LIVE);
    }

    /** Reports a problem that the client goes on trying to get past. */
    void warn(String problem) {
        StreamException error = new StreamException(name, name + ": " + problem, false);
        feeds.forEach(feed -> feed.audience.error(error));
    }

    void refused() {
        feeds.forEach(feed -> feed.audience.refused());
    }

    void fail(String problem) {
        StreamException error = new StreamException(name, name + ": " + problem, true);
        feeds.forEach(feed -> feed.audience.error(error));
        enter(StreamState.FAILED);
    }

    void close() {
        enter(StreamState.CLOSED);
    }

    private void enter(StreamState next) {
        state = next;
        feeds.forEach(feed -> feed.audience.state(next));
    }

    private void record(StreamGap gap) {
        resources.listener().onGap(name);
        resources.trafficLog().gap(isPrivate ? "user" : name, gap.reason() + ": " + gap.detail());
    }

    @SuppressWarnings("unchecked") // The same codec reads the same type.
    private <T> Feed<T> feedFor(StreamSpec<T> spec) {
        for (Feed<?> feed : feeds) {
            if (feed.spec.codec().equals(spec.codec())) {
                return (Feed<T>) feed;
            }
        }
        Feed<T> feed = new Feed<>(spec, this::record);
        feed.audience.state(state);
        feeds.add(feed);
        return feed;
    }
}
