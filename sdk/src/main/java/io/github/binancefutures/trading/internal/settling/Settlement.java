package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.OrderFeed;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what became of one change whose reply was lost. "Done" is believed at once. "Not done" is believed only from lookups that began
 * after the exchange's own clock had passed the request's deadline and the margin, and only when several agree.
 *
 * <p>One step runs at a time, and each starts the next, so the fields need no lock.
 */
final class Settlement {
    static final int AGREEING_LOOKUPS = 3;
    private static final Duration BETWEEN_FINAL_LOOKUPS = Duration.ofMillis(500);
    private static final Duration PATIENCE_WITH_FAILURES = Duration.ofSeconds(30);
    private static final int HOPELESS_FAILURES = 3;
    /** Clocks that differ by more are hardly drifting: one of them is a test's. */
    private static final Duration GREATEST_SKEW = Duration.ofMinutes(1);

    private static final Backoff PACE = new Backoff(Duration.ofMillis(100), Duration.ofSeconds(2));

    private final ClientContext context;
    private final Timers timers;
    private final AccountReader reader;
    private final Inquiry inquiry;
    private final Instant closing;
    private final Supplier<Instant> stamper;
    private final CompletableFuture<Finding> result = new CompletableFuture<>();
    private final long giveUpAt;
    private Inquiry.@Nullable Closed closed;
    private long closedAt;
    private int steps;
    private int agreeing;
    private int hopeless;

    /**
     * Makes one that has not started.
     *
     * @param closing the time from which the absence of any trace counts: the request's deadline plus the margin
     * @param stamper the clock that stamped the request, as it would read now: today's estimate may have been corrected since
     */
    Settlement(
            ClientContext context, AccountReader reader, Inquiry inquiry, Instant closing, Supplier<Instant> stamper) {
        this.context = context;
        this.timers = context.resources().timers();
        this.reader = reader;
        this.inquiry = inquiry;
        this.closing = closing;
        this.stamper = stamper;
        this.giveUpAt = timers.nanos()
                + TimeUnit.NANOSECONDS.convert(atMostADay(untilClosing()).plus(PATIENCE_WITH_FAILURES));
    }

    /** Starts it. The result never fails, and completes on a thread that may run a user's code. */
    CompletableFuture<Finding> start(OrderFeed.Watch watch, @Nullable Duration patience) {
        watch.whenSeen(() -> context.execute(() -> heed(watch)));
        heed(watch);
        if (patience != null && (patience.isZero() || patience.isNegative())) {
            abandon("the call has no patience left");
        } else if (patience != null) {
            Timers.Timer limit =
                    timers.schedule(patience, () -> context.execute(() -> abandon("the call's patience ran out")));
            var unused = result.thenRun(limit::cancel);
        }
        step();
        return result;
    }

    void abandon(String why) {
        result.complete(Finding.undecided(why));
    }

    private void heed(OrderFeed.Watch watch) {
        watch.seen().stream()
                .map(inquiry::judge)
                .filter(Settlement::isFinal)
                .findFirst()
                .ifPresent(result::complete);
    }

    private void step() {
        if (!result.isDone()) {
            steps++;
            Futures.whenDone(
                    Futures.attempt(() -> askClock().thenCompose(known -> inquiry.lookUp(closed))),
                    this::weigh,
                    this::failed);
        }
    }

    /** The estimate of the exchange's clock only says when to ask: it could be wrong, and a wrong "not done" makes a double order. */
    private CompletableFuture<Boolean> askClock() {
        if (closed != null || !untilClosing().isZero()) {
            return CompletableFuture.completedFuture(true);
        }
        return reader.serverTime().thenApply(serverTime -> {
            Duration lead = Duration.between(serverTime, stamper.get()).plusMillis(1);
            Inquiry.Closed proof =
                    new Inquiry.Closed(serverTime, lead.isNegative() ? Duration.ZERO : lead, skew(serverTime));
            if (serverTime.isAfter(proof.latest(closing))) {
                closed = proof;
                closedAt = timers.nanos();
            }
            return true;
        });
    }

    private Duration skew(Instant serverTime) {
        Duration skew = inquiry.hasUsersTimes() ? Duration.between(serverTime, timers.now()) : Duration.ZERO;
        return Collections.max(List.of(GREATEST_SKEW.negated(), Collections.min(List.of(skew, GREATEST_SKEW))));
    }

    private void weigh(Finding finding) {
        Inquiry.Closed proof = closed;
        if (isFinal(finding)) {
            result.complete(finding);
        } else if (proof == null) {
            Duration left = untilClosing();
            again(left.isZero() ? pace() : Collections.min(List.of(pace(), left.plusMillis(1))));
        } else if (++agreeing >= AGREEING_LOOKUPS) {
            result.complete(finding);
        } else {
            Instant serverNow = proof.serverTime().plusNanos(timers.nanos() - closedAt);
            again(Duration.between(
                    serverNow, proof.latest(closing).plus(BETWEEN_FINAL_LOOKUPS.multipliedBy(agreeing))));
        }
    }

    private void failed(RuntimeException failure) {
        boolean passing = failure instanceof NotExecutedException notRead && notRead.isRetryable();
        if ((!passing && ++hopeless >= HOPELESS_FAILURES) || timers.nanos() - giveUpAt > 0) {
            abandon("it could not be looked up (" + failure.getMessage() + ")");
        } else {
            again(pace());
        }
    }

    private void again(Duration delay) {
        if (delay.isNegative() || delay.isZero()) {
            context.execute(this::step);
        } else {
            timers.schedule(delay, () -> context.execute(this::step));
        }
    }

    private Duration pace() {
        return PACE.after(steps, context.platform().random());
    }

    private Duration untilClosing() {
        Duration left = Duration.between(context.clock().instant(), closing);
        return left.isNegative() ? Duration.ZERO : left;
    }

    private static Duration atMostADay(Duration duration) {
        return Collections.min(List.of(duration, Duration.ofDays(1)));
    }

    private static boolean isFinal(Finding finding) {
        return finding.kind() == Finding.Kind.DONE || finding.kind() == Finding.Kind.IMPOSSIBLE;
    }
}
