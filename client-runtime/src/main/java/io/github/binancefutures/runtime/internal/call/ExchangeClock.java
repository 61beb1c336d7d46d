package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.signing.ServerClock;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The exchange's time: measured before the first signed call, then kept fresh in the background, so that no later order waits for it. */
public final class ExchangeClock implements InstantSource {
    private static final Logger LOG = LoggerFactory.getLogger(ExchangeClock.class);
    private static final long PAUSE_AFTER_ATTEMPT = Duration.ofSeconds(30).toNanos();
    private static final CompletableFuture<?> READY = CompletableFuture.completedFuture(true);

    private final ServerClock clock;
    private final Timers timers;
    private final Executor workers;
    private final boolean drifts;
    private volatile @Nullable CompletableFuture<?> measurement;
    private volatile long attemptedAt;
    private volatile boolean awaited;

    public ExchangeClock(ServerClock clock, Timers timers, Executor workers) {
        this(clock, timers, workers, true);
    }

    /** Where the clocks cannot drift apart, as in a backtest, one measurement lasts. */
    public ExchangeClock(ServerClock clock, Timers timers, Executor workers, boolean drifts) {
        this.drifts = drifts;
        this.clock = clock;
        this.timers = timers;
        this.workers = workers;
    }

    @Override
    public Instant instant() {
        return clock.instant();
    }

    public boolean isMeasured() {
        return clock.isMeasured();
    }

    /** Tells whether a call may be waiting for the measurement under way. Otherwise it is a routine one. */
    public boolean isAwaited() {
        return awaited;
    }

    /** Completes when a request can be stamped. It never fails: without a measurement, the local clock is the best there is. */
    public CompletableFuture<?> ready() {
        CompletableFuture<?> latest = measurement;
        boolean isDue = drifts ? clock.isStale() : !clock.isMeasured();
        if (latest == null || (isDue && timers.nanos() - attemptedAt > PAUSE_AFTER_ATTEMPT)) {
            latest = measure(!clock.isMeasured());
        }
        return clock.isMeasured() ? READY : latest;
    }

    /** Measures the clock now, or joins a measurement that is under way. It never fails. */
    public CompletableFuture<?> measure() {
        return measure(true);
    }

    private CompletableFuture<?> measure(boolean forACall) {
        CompletableFuture<Boolean> mine = new CompletableFuture<>();
        synchronized (this) {
            CompletableFuture<?> latest = measurement;
            if (latest != null && !latest.isDone()) {
                awaited |= forACall;
                return latest;
            }
            awaited = forACall;
            attemptedAt = timers.nanos();
            measurement = mine;
        }
        workers.execute(() -> {
            try {
                sync();
            } finally {
                mine.complete(true);
            }
        });
        return mine;
    }

    private void sync() {
        try {
            clock.sync();
        } catch (IOException | RuntimeException e) {
            LOG.info(
                    "Could not read the exchange's clock, so the last known offset stays: {}",
                    Secrets.redact(String.valueOf(e.getMessage())));
        }
    }
}
