package io.github.binancefutures.history.internal;

import io.github.binancefutures.internal.BackgroundCalls;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the calls of a download, which would rather wait out a rate limit or a passing fault than fail. */
public final class PatientCaller {
    private static final Logger LOG = LoggerFactory.getLogger(PatientCaller.class);

    /** Longer than any window of a paged operation. A longer wait is a ban, which the user should hear of. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

    private static final Duration SHORTEST_WAIT = Duration.ofMillis(100);
    private static final int MOST_REFUSALS = 5;

    /** With {@link #MOST_FAULTS}, this outlasts 30 to 60 s of faults. */
    private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(2), Duration.ofSeconds(30));

    private static final int MOST_FAULTS = 5;

    private final ClientContext context;
    private final Caller caller;
    private final Pauses pauses;
    private final int mostFaults;

    private PatientCaller(ClientContext context, Caller caller, int mostFaults) {
        this.context = context;
        this.caller = caller;
        this.pauses = context.feature(Pauses.class, unused -> new Pauses(context.platform()));
        this.mostFaults = mostFaults;
    }

    public static PatientCaller of(ClientContext context) {
        return new PatientCaller(context, context.restCaller(), MOST_FAULTS);
    }

    /** Returns one for a job that reports faults and tries again by itself. It calls through this caller, and waits only for limits. */
    public PatientCaller through(Caller other) {
        return new PatientCaller(context, other, 0);
    }

    /** Asks the exchange for its time. The client's estimate could run ahead, and pass an open candle as closed. */
    public Instant exchangeTime() {
        try {
            return call(Operations.GET_SERVER_TIME.in(context.operations()), Map.of(), 0)
                    .serverTime();
        } catch (ApiException refusal) {
            if (refusal instanceof RateLimitException) {
                throw refusal;
            }
            LOG.info("Going by the client's clock: {}", refusal.getMessage());
            return context.clock().instant();
        }
    }

    <R> R call(Operation<R> operation, Map<String, String> arguments) {
        return call(operation, arguments, mostFaults);
    }

    private <R> R call(Operation<R> operation, Map<String, String> arguments, int faultsAllowed) {
        int refusals = 0;
        int faults = 0;
        while (true) {
            try {
                return caller.call(operation, arguments).body();
            } catch (NotExecutedException failure) {
                boolean refused = failure instanceof RateLimitException;
                if (refused
                        || (failure instanceof NotSentException held
                                && held.retryAt().isPresent())) {
                    Duration wait = pauseAfter(failure);
                    if (wait.compareTo(LONGEST_WAIT) > 0 || (refused && ++refusals > MOST_REFUSALS)) {
                        throw failure;
                    }
                    LOG.info("{} waits {} s for a rate limit", operation.facts().id(), wait.toSeconds());
                    sleep(wait.compareTo(SHORTEST_WAIT) < 0 ? SHORTEST_WAIT : wait);
                } else if (failure.isRetryable()
                        && ++faults <= faultsAllowed
                        && !isClosed()
                        && !Thread.currentThread().isInterrupted()) {
                    LOG.warn("The download will try again: {}", failure.getMessage());
                    pauses.sleep(
                            context.platform().networkTimers(),
                            BACKOFF.after(faults, context.platform().random()));
                } else {
                    throw failure;
                }
            }
        }
    }

    Duration pauseAfter(Throwable failure) {
        return BackgroundCalls.pauseAfter(failure, context.clock().instant());
    }

    /** Returns a count of milliseconds, for measuring how long something took. */
    long ticks() {
        return Duration.ofNanos(context.resources().timers().nanos()).toMillis();
    }

    boolean isClosed() {
        return pauses.isClosed();
    }

    /** Waits by the client's clock. An interrupt or a closed client ends the wait, and then fails the next call. */
    void sleep(Duration length) {
        pauses.sleep(context.resources().timers(), length);
    }
}
