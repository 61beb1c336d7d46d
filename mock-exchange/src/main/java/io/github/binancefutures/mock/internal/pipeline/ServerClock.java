package io.github.binancefutures.mock.internal.pipeline;

import io.github.binancefutures.mock.internal.faults.FaultRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** The time that the exchange believes in. It steps, also backwards, when the skew changes. */
public final class ServerClock implements InstantSource {
    private final Timeline timeline;
    private final FaultRegistry faults;

    public ServerClock(Timeline timeline, FaultRegistry faults) {
        this.timeline = timeline;
        this.faults = faults;
    }

    @Override
    public Instant instant() {
        return timeline.instant().plus(faults.skew());
    }

    @Override
    public long millis() {
        return faults.skew().isZero() ? timeline.millis() : instant().toEpochMilli();
    }

    long skewMillis() {
        return faults.skew().toMillis();
    }

    /** Returns the true time at which this clock has reached a time. {@link Long#MAX_VALUE} stays as it is. */
    public long trueTimeOf(long millis) {
        Duration skew = faults.skew();
        return millis == Long.MAX_VALUE || skew.isZero()
                ? millis
                : Instant.ofEpochMilli(millis).minus(skew).plusNanos(999_999).toEpochMilli();
    }
}
