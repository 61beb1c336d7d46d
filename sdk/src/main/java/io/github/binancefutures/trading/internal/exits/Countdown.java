package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.CancelCountdown;
import io.github.binancefutures.model.SetCancelCountdownParams;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.trading.internal.calls.Futures;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One symbol's cancel countdown, renewed so that it ends one period after the last heartbeat. A renewal that has no answer after a sixth of
 * the period is sent once more.
 */
public final class Countdown {
    private static final Handle<SetCancelCountdownParams, CancelCountdown> OPERATION = Operations.SET_CANCEL_COUNTDOWN;
    /**
     * A countdown is renewed when a third of it is left. Frequent heartbeats then cost three renewals in two periods, and no rhythm costs
     * more than this.
     */
    static final int MOST_RENEWALS_PER_PERIOD = 3;

    private static final int RETRIES_PER_PERIOD = 10;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    /** Zero would turn the countdown off. */
    private static final long SHORTEST = Duration.ofMillis(1).toNanos();

    /** Hears when a countdown cannot do its job. It is called under a lock, so it only passes the news on. */
    public interface Alarm {
        void onFailure(String symbol, BinanceException failure);

        void onExpired(String symbol);
    }

    private final ClientContext context;
    private final Caller renewer;
    private final Timers timers;
    private final String symbol;
    private final long period;
    private final Alarm alarm;

    private CompletableFuture<?> request = CompletableFuture.completedFuture(true);
    private Timers.@Nullable Timer expiry;
    private long wantedEnd;
    private long confirmedEnd;
    private long notBefore;
    private boolean running;
    private boolean renewing = true;
    private boolean closed;

    public Countdown(ClientContext context, String symbol, Duration period, Alarm alarm) {
        this.context = context;
        this.timers = context.resources().timers();
        // One that waited out a pause would be reported late, and set a countdown that ends late.
        this.renewer = context.housekeepingCaller(
                Collections.min(List.of(period.dividedBy(RETRIES_PER_PERIOD), LONGEST_WAIT)));
        this.symbol = symbol;
        this.period = period.toNanos();
        this.alarm = alarm;
    }

    /** Sets the first countdown, and waits for the exchange. */
    public void start() {
        long now = timers.nanos();
        context.housekeepingCaller().call(OPERATION.in(context.operations()), arguments(period));
        confirmed(now + period);
    }

    public synchronized void heartbeat() {
        wantedEnd = timers.nanos() + period;
        planRenewal();
    }

    public synchronized boolean isRunning() {
        return running && timers.nanos() < confirmedEnd;
    }

    public synchronized void close() {
        closed = true;
    }

    /** Turns the countdown off, after any renewal that is under way and would turn it on again. */
    public CompletableFuture<Boolean> stop() {
        CompletableFuture<?> earlier;
        synchronized (this) {
            earlier = request;
        }
        return earlier.handle((reply, failure) -> true)
                .thenCompose(landed -> send(context.urgentCaller(), 0))
                .thenApply(reply -> {
                    synchronized (this) {
                        running = false;
                    }
                    return true;
                });
    }

    private void planRenewal() {
        long now = timers.nanos();
        if (!closed && !renewing && wantedEnd > confirmedEnd && wantedEnd - now >= SHORTEST) {
            renewing = true;
            timers.schedule(Duration.ofNanos(Math.max(notBefore - now, 0)), () -> context.execute(this::renew));
        }
    }

    private void renew() {
        long now = timers.nanos();
        long end;
        synchronized (this) {
            end = wantedEnd;
            if (closed || end - now < SHORTEST) {
                renewing = false;
                return;
            }
        }
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        // Both aim at the same end, so the one that arrives last cannot cut the countdown short.
        Timers.Timer overdue = context.platform()
                .networkTimers()
                .schedule(
                        Duration.ofNanos(period / MOST_RENEWALS_PER_PERIOD / 2),
                        () -> context.execute(() -> attempt(end - timers.nanos(), answer)));
        Futures.whenDone(
                answer,
                reply -> {
                    overdue.cancel();
                    confirmed(end);
                },
                failure -> {
                    overdue.cancel();
                    failed(failure);
                });
        attempt(end - now, answer);
    }

    private void attempt(long nanos, CompletableFuture<Boolean> answer) {
        CompletableFuture<Boolean> landed = new CompletableFuture<>();
        synchronized (this) {
            if (closed || nanos < SHORTEST || answer.isDone()) {
                return;
            }
            request = CompletableFuture.allOf(request, landed);
        }
        Futures.whenDone(
                send(renewer, nanos),
                reply -> {
                    answer.complete(true);
                    landed.complete(true);
                },
                failure -> {
                    answer.completeExceptionally(failure);
                    landed.complete(false);
                });
    }

    private synchronized void confirmed(long end) {
        running = true;
        renewing = false;
        confirmedEnd = end;
        notBefore = end - period / MOST_RENEWALS_PER_PERIOD;
        if (expiry != null) {
            expiry.cancel();
        }
        expiry = timers.schedule(Duration.ofNanos(end - timers.nanos()), () -> expired(end));
        planRenewal();
    }

    private synchronized void failed(RuntimeException failure) {
        renewing = false;
        notBefore = timers.nanos() + period / RETRIES_PER_PERIOD;
        if (!closed) {
            BinanceException reported = failure instanceof BinanceException known
                    ? known
                    : new NotSentException(new Failure(
                                    OPERATION.id(),
                                    "was not sent: " + failure.getMessage(),
                                    "Check the client's settings.")
                            .causedBy(failure));
            alarm.onFailure(symbol, reported);
        }
        planRenewal();
    }

    private synchronized void expired(long end) {
        if (running && confirmedEnd == end && !closed) {
            running = false;
            alarm.onExpired(symbol);
        }
    }

    private CompletableFuture<ApiResponse<CancelCountdown>> send(Caller caller, long nanos) {
        return Futures.attempt(() -> caller.callAsync(OPERATION.in(context.operations()), arguments(nanos)));
    }

    private Map<String, String> arguments(long nanos) {
        Duration countdown = Duration.ofMillis(TimeUnit.NANOSECONDS.toMillis(nanos));
        return OPERATION.arguments(
                context.operations(),
                SetCancelCountdownParams.builder()
                        .symbol(symbol)
                        .countdown(countdown)
                        .build());
    }
}
