package io.github.binancefutures.history.internal;

import io.github.binancefutures.internal.BackgroundCalls;
import io.github.binancefutures.model.Kline;
import io.github.binancefutures.model.KlineEvent;
import io.github.binancefutures.model.LiveKline;
import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.model.Models;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.UserCode;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Joins past candles and the kline stream into one series.
 *
 * <p>It listens to the stream, and fetches what is missing inside those calls. Meanwhile the stream's queue holds what comes next, and
 * the past is read no faster than the user takes it. If that queue overflows, the loss is fetched like any other.
 */
final class KlineSeries implements StreamListener<KlineEvent> {
    /** Gives the closed candles that opened in a range. */
    interface Past {
        Iterable<Kline> between(Instant from, Instant to);
    }

    private static final Backoff BACKOFF = new Backoff(Duration.ofSeconds(1), Duration.ofSeconds(30));

    private static final Duration SHORTEST_LAG = Duration.ofSeconds(1);

    private final Platform platform;
    private final String name;
    private final UserCode userCode;
    private final Past past;
    private final PatientCaller caller;
    private final StreamListener<? super Kline> listener;
    private final CompletableFuture<Subscription> subscription;

    /** No candle that is still to be delivered opens before this. */
    private Instant next;
    /** The running candle for whose predecessors a fetch has been made. */
    private Instant fetchedUntil = Instant.MIN;
    /** The event time from which another fetch is due, if that one left candles out. */
    private Instant fetchAgainAt = Instant.MAX;

    private Duration lagAllowed = SHORTEST_LAG;
    private boolean begun;
    private volatile @Nullable StreamException refusal;

    KlineSeries(
            Platform platform,
            String name,
            Past past,
            PatientCaller caller,
            Instant from,
            StreamListener<? super Kline> listener) {
        this.platform = platform;
        this.name = name;
        this.userCode = new UserCode(platform, "A listener of " + name);
        this.subscription = platform.newFuture();
        this.past = past;
        this.caller = caller;
        this.next = from;
        this.listener = listener;
    }

    Subscription follow(EventStream<KlineEvent> live) {
        Subscription stream;
        try {
            stream = live.subscribe(this);
        } catch (RuntimeException e) {
            subscription.completeExceptionally(e);
            throw e;
        }
        subscription.complete(stream);
        return new Subscription() {
            @Override
            public String name() {
                return stream.name();
            }

            @Override
            public StreamState state() {
                return refusal != null ? StreamState.FAILED : stream.state();
            }

            @Override
            public Subscription awaitLive(Duration timeout) {
                try {
                    stream.awaitLive(timeout);
                    return this;
                } catch (StreamException ended) {
                    throw Objects.requireNonNullElse(refusal, ended);
                }
            }

            @Override
            public void close() {
                stream.close();
            }
        };
    }

    @Override
    public void onEvent(KlineEvent event) {
        LiveKline live = event.kline();
        Instant openTime = live.openTime();
        boolean isNewCandle = openTime.isAfter(fetchedUntil);
        if (openTime.isAfter(next)
                && (live.closed() || isNewCandle || !event.eventTime().isBefore(fetchAgainAt))) {
            fetchUntil(openTime);
            fetchedUntil = openTime;
            // REST may lag behind the stream, so what it lacks is asked for again, ever more rarely.
            lagAllowed = isNewCandle ? SHORTEST_LAG : lagAllowed.multipliedBy(2);
            fetchAgainAt = begun ? event.eventTime().plus(lagAllowed) : Instant.MAX;
        }
        if (live.closed() && !openTime.isBefore(next) && isOpen()) {
            deliver(asKline(live));
        }
    }

    @Override
    public void onGap(StreamGap gap) {
        // After an outage, the change of state does this.
        if (gap.reason() != StreamGap.Reason.DISCONNECTED) {
            fetchUntil(Instant.MAX);
        }
    }

    @Override
    public void onState(StreamState state) {
        if (state == StreamState.LIVE) {
            fetchUntil(Instant.MAX);
            if (isOpen()) {
                listener.onState(state);
            }
        } else {
            listener.onState(refusal != null && state == StreamState.CLOSED ? StreamState.FAILED : state);
        }
    }

    @Override
    public void onError(StreamException error) {
        listener.onError(error);
    }

    /** Returns when the candles have been delivered, or the subscription is over. */
    private void fetchUntil(Instant end) {
        for (int failures = 1; isOpen(); failures++) {
            try {
                for (Kline kline : past.between(next, end)) {
                    if (!isOpen()) {
                        return;
                    }
                    deliver(kline);
                }
                return;
            } catch (RuntimeException failure) {
                if (isOpen()) {
                    recover(failure, failures);
                }
            }
        }
    }

    private void recover(RuntimeException failure, int failures) {
        boolean hopeless = BackgroundCalls.isHopeless(failure);
        String message = "Could not fetch the candles from " + next + (hopeless ? ". " : ", and will try again. ")
                + BackgroundCalls.describe(failure);
        StreamException error = new StreamException(name, message, hopeless);
        refusal = hopeless ? error : null;
        userCode.run(() -> listener.onError(error));
        if (hopeless) {
            stream().close();
        } else {
            // An interrupt that the listener left behind would fail every call and end every pause.
            var unused = Thread.interrupted();
            caller.sleep(
                    Collections.max(List.of(BACKOFF.after(failures, platform.random()), caller.pauseAfter(failure))));
        }
    }

    private void deliver(Kline kline) {
        Instant expected = next;
        if (begun && kline.openTime().isAfter(expected)) {
            String detail = "the exchange has no candles for this time";
            userCode.run(() ->
                    listener.onGap(StreamGap.of(name, StreamGap.Reason.SEQUENCE, expected, kline.openTime(), detail)));
        }
        begun = true;
        next = kline.closeTime().plusMillis(1);
        userCode.run(() -> listener.onEvent(kline));
    }

    private boolean isOpen() {
        return !caller.isClosed() && stream().state() != StreamState.CLOSED;
    }

    /** The first call to this listener can come a moment before subscribing has returned. */
    private Subscription stream() {
        boolean interrupted = false;
        while (!subscription.isDone()) {
            try {
                platform.await(subscription, Platform.FOREVER);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return Objects.requireNonNull(subscription.getNow(null));
    }

    private static Kline asKline(LiveKline live) {
        // Only the wire form can carry the unused last position, without which this would not equal the same candle
        // from REST.
        return Models.fromTree(
                Kline.class,
                List.of(
                        live.openTime().toEpochMilli(),
                        live.open().toPlainString(),
                        live.high().toPlainString(),
                        live.low().toPlainString(),
                        live.close().toPlainString(),
                        live.volume().toPlainString(),
                        live.closeTime().toEpochMilli(),
                        live.turnover().toPlainString(),
                        live.tradeCount(),
                        live.takerBuyVolume().toPlainString(),
                        live.takerBuyTurnover().toPlainString(),
                        "0"));
    }
}
