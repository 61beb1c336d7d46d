package io.github.binancefutures.internal.userdata;

import io.github.binancefutures.internal.BackgroundCalls;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.ListenKey;
import io.github.binancefutures.model.ListenKeyExpired;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.runtime.internal.stream.Attachment;
import io.github.binancefutures.runtime.internal.stream.Audience;
import io.github.binancefutures.runtime.internal.stream.KeyForm;
import io.github.binancefutures.runtime.internal.stream.Sink;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a listen key alive, and a connection on it, from the first listener to the last. It never deletes the key, which
 * belongs to the account and may be serving other processes.
 *
 * <p>A connection calls in under its own lock, so the hub is never called under this object's lock.
 */
@SuppressWarnings("ReferenceEquality") // A key's tap is known by identity.
final class KeySession {
    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(500), Duration.ofSeconds(60));
    /** Every 10 minutes of 60: a renewal costs little, and is the only way to learn that another process voided the key. */
    private static final int RENEWALS_PER_LIFETIME = 6;

    /** How long after its acknowledgement an order's event may come. */
    private static final Duration ECHO_DEADLINE = Duration.ofSeconds(4);

    /** A verdict takes a second look, so that after a pause of this process the socket's reader gets its turn first. */
    private static final Duration SECOND_LOOK = Duration.ofSeconds(1);

    private final ClientContext context;
    private final StreamHub hub;
    private final StreamSpec<UserEvent> spec;
    private final KeyForms forms;
    private final Consumer<UserEvent> observer;
    private final Timers timers;
    private final String name;
    private final Duration lifetime;
    private final Audience<UserEvent> audience = new Audience<>();
    private @Nullable Tap tap;
    private Timers.@Nullable Timer nextCall;
    /** The last moment up to which events were delivered or reported missing; null until the stream has been live. */
    private @Nullable Instant soundAt;

    private @Nullable StreamGap outage;
    private int failures;
    private boolean closed;

    KeySession(ClientContext context, StreamSpec<UserEvent> spec, KeyForms forms, Consumer<UserEvent> observer) {
        this.observer = observer;
        this.context = context;
        this.timers = context.resources().timers();
        this.hub = context.streams();
        this.spec = spec;
        this.forms = forms;
        this.name = spec.name();
        this.lifetime = hub.limits().listenKeyLifetime();
    }

    void start() {
        context.execute(this::createKey);
    }

    /** Returns false if the session has ended. */
    synchronized boolean add(Sink<UserEvent> sink) {
        if (!closed) {
            audience.add(sink);
        }
        return !closed;
    }

    synchronized void remove(Sink<UserEvent> sink) {
        audience.remove(sink);
        if (audience.isEmpty()) {
            close();
        }
    }

    synchronized void close() {
        end(StreamState.CLOSED);
    }

    /** Call it before an order is sent, and run what it returns if the order is acknowledged. */
    synchronized Runnable beforeOrder() {
        Tap listening = tap;
        if (listening == null || !listening.live) {
            return () -> {};
        }
        long signs = listening.signs;
        return () -> ifSilent(listening, signs, () -> awaitEcho(listening, signs));
    }

    /** The first order of a silence sets the deadline, so that a burst of orders costs one timer. */
    private void awaitEcho(Tap listening, long signs) {
        if (listening.awaitedAfter != signs) {
            listening.awaitedAfter = signs;
            Runnable secondLook = () -> timers.schedule(SECOND_LOOK, () -> ifSilent(listening, signs, this::deaf));
            timers.schedule(ECHO_DEADLINE, () -> ifSilent(listening, signs, secondLook));
        }
    }

    private synchronized void ifSilent(Tap listening, long signs, Runnable action) {
        if (tap == listening && listening.signs == signs) {
            action.run();
        }
    }

    private void deaf() {
        forms.widen();
        String problem = "the exchange acknowledged an order, but sent no event within "
                + ECHO_DEADLINE.plus(SECOND_LOOK).toSeconds() + " s";
        warn(problem + ". The client connects again, " + forms.describe()
                + ". If this recurs, check that the stream URL belongs to the same environment as the REST URL.");
        startAgain(StreamGap.Reason.DISCONNECTED, problem);
    }

    private void end(StreamState state) {
        if (!closed) {
            closed = true;
            dropKey();
            audience.state(state);
        }
    }

    private void createKey() {
        call(Operations.CREATE_LISTEN_KEY, reply -> connect(reply.listenKey()), this::creationFailed);
    }

    private void connect(String key) {
        Tap fresh = new Tap(key);
        synchronized (this) {
            if (closed) {
                return;
            }
            tap = fresh;
            renewIn(betweenRenewals(), fresh);
        }
        FormSearch made = new FormSearch(name, forms.toTry(), timers, fresh);
        made.start(hub, spec, key);
        synchronized (this) {
            if (tap == fresh) {
                fresh.attachment = made;
                return;
            }
        }
        made.detach();
    }

    private synchronized void creationFailed(Throwable failure) {
        String problem = "no listen key could be had. " + BackgroundCalls.describe(failure);
        // A key that has worked is tried for ever: its permissions or the address list may be put right.
        if (soundAt == null && BackgroundCalls.isHopeless(failure)) {
            audience.error(new StreamException(name, name + ": " + problem, true));
            end(StreamState.FAILED);
        } else if (!closed) {
            warn(problem);
            dropKey();
            callIn(retryDelay(failure), this::createKey);
        }
    }

    /** Where nobody else can void the key and no renewal is lost, one near the end of its life is enough. */
    private Duration betweenRenewals() {
        Duration part = lifetime.dividedBy(RENEWALS_PER_LIFETIME);
        return context.platform().isDependable() ? lifetime.minus(part) : part;
    }

    private void renewIn(Duration delay, Tap renewing) {
        callIn(
                delay,
                () -> call(
                        Operations.KEEP_ALIVE_LISTEN_KEY,
                        reply -> renewed(renewing, reply),
                        failure -> renewalFailed(renewing, failure)));
    }

    private synchronized void renewed(Tap renewing, ListenKey reply) {
        if (renewing != tap) {
            return;
        }
        if (namesAnotherKey(reply, renewing.key)) {
            keyLost("the account has another listen key now");
        } else {
            failures = 0;
            renewing.renewedAt = timers.nanos();
            renewIn(betweenRenewals(), renewing);
        }
    }

    private static boolean namesAnotherKey(ListenKey reply, String key) {
        try {
            return !reply.listenKey().equals(key);
        } catch (IllegalStateException absent) {
            // Older editions, and compatible venues, answer with an empty object.
            return false;
        }
    }

    private synchronized void renewalFailed(Tap renewing, Throwable failure) {
        if (renewing != tap) {
            return;
        }
        if (BackgroundCalls.cause(failure) instanceof BinanceException refusal
                && refusal.is(ErrorCode.INVALID_LISTEN_KEY)) {
            keyLost("the exchange no longer knows the listen key");
        } else if (timers.nanos() - renewing.renewedAt >= lifetime.toNanos()) {
            keyLost("the listen key could not be renewed within its lifetime");
        } else {
            warn("the listen key could not be renewed, and the client will try again. "
                    + BackgroundCalls.describe(failure));
            renewIn(retryDelay(failure), renewing);
        }
    }

    private void keyLost(String detail) {
        startAgain(StreamGap.Reason.LISTEN_KEY_EXPIRED, detail);
    }

    /** Asking for a key gives the account's live one, if it has one. */
    private void startAgain(StreamGap.Reason reason, String detail) {
        if (soundAt != null && outage == null) {
            outage = StreamGap.of(name, reason, soundAt, soundAt, detail);
            hub.reportGap(name);
            context.resources().trafficLog().gap("user", outage.reason() + ": " + detail);
        }
        audience.state(StreamState.RECONNECTING);
        dropKey();
        callIn(
                failures++ == 0
                        ? Duration.ZERO
                        : BACKOFF.after(failures, context.platform().random()),
                this::createKey);
    }

    private void dropKey() {
        cancelNextCall();
        Attachment held = tap == null ? null : tap.attachment;
        tap = null;
        if (held != null) {
            timers.schedule(Duration.ZERO, held::detach);
        }
    }

    private Duration retryDelay(Throwable failure) {
        return BACKOFF.after(++failures, context.platform().random())
                .plus(BackgroundCalls.pauseAfter(failure, timers.now()));
    }

    private void callIn(Duration delay, Runnable call) {
        cancelNextCall();
        nextCall = timers.schedule(delay, () -> context.execute(call));
    }

    private void cancelNextCall() {
        if (nextCall != null) {
            nextCall.cancel();
        }
    }

    private void call(Handle<?, ListenKey> operation, Consumer<ListenKey> onReply, Consumer<Throwable> onFailure) {
        CompletableFuture<ApiResponse<ListenKey>> reply = BackgroundCalls.start(
                () -> context.housekeepingCaller().callAsync(operation.in(context.operations()), Map.of()));
        var unused = reply.thenAccept(response -> onReply.accept(response.body()))
                .exceptionally(failure -> {
                    onFailure.accept(failure);
                    return null;
                });
    }

    private void warn(String problem) {
        audience.error(new StreamException(name, name + ": " + problem, false));
    }

    /** Takes what the connection on one key brings, for as long as that key is the session's. */
    private final class Tap implements FormSearch.Result {
        final String key;
        long renewedAt = timers.nanos();

        @Nullable
        Attachment attachment;

        boolean live;
        long awaitedAfter = -1;

        /** Counts events and changes of state. An order's event is owed only by a stream that has been live since before the order. */
        long signs;

        private boolean hasBeenLive;

        Tap(String key) {
            this.key = key;
        }

        @Override
        public void event(UserEvent event, int size, long arrivedAt) {
            ifCurrent(() -> {
                signs++;
                observer.accept(event);
                audience.event(event, size, arrivedAt);
                if (event instanceof ListenKeyExpired) {
                    keyLost("the listen key expired");
                } else {
                    soundAt = Instant.ofEpochMilli(arrivedAt);
                }
            });
        }

        @Override
        public void gap(StreamGap gap) {
            ifCurrent(() -> audience.gap(gap));
        }

        @Override
        public void state(StreamState state) {
            ifCurrent(() -> {
                signs++;
                live = state == StreamState.LIVE;
                if (live) {
                    becameLive();
                } else if (state == StreamState.RECONNECTING) {
                    audience.state(state);
                }
            });
        }

        @Override
        public void error(StreamException error) {
            ifCurrent(() -> {
                audience.error(error);
                // The handshake may be failing because the key is dead.
                renewIn(Duration.ZERO, this);
            });
        }

        @Override
        public void heardOn(KeyForm form) {
            ifCurrent(() -> forms.settleOn(form));
        }

        @Override
        public void refused() {
            ifCurrent(() -> {
                if (forms.widen()) {
                    String problem = "the exchange refused the stream's URL";
                    warn(problem + ". The client connects again, " + forms.describe() + ".");
                    startAgain(StreamGap.Reason.DISCONNECTED, problem);
                }
            });
        }

        private void becameLive() {
            Instant now = timers.now();
            if (outage != null) {
                audience.gap(StreamGap.of(name, outage.reason(), outage.from(), now, outage.detail()));
                outage = null;
            }
            soundAt = now;
            audience.state(StreamState.LIVE);
            if (hasBeenLive) {
                // The key may have died during the outage, and a handshake can succeed with a dead one.
                renewIn(Duration.ZERO, this);
            }
            hasBeenLive = true;
        }

        private void ifCurrent(Runnable action) {
            synchronized (KeySession.this) {
                if (tap == this) {
                    action.run();
                }
            }
        }
    }
}
