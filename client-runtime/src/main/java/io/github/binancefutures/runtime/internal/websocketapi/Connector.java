package io.github.binancefutures.runtime.internal.websocketapi;

import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.Timers;
import java.io.IOException;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps one connection open from the first request on: it opens the next when one is lost, and before one gets too old. */
final class Connector implements AutoCloseable {
    private static final String NAME = "websocket-api";
    private static final Logger LOG = LoggerFactory.getLogger(Connector.class);
    private static final Duration REPLACE_BEFORE_THE_CUT = Duration.ofMinutes(10);
    /** Without a replacement by then, requests are better not sent than cut off. */
    private static final Duration RETIRE_BEFORE_THE_CUT = Duration.ofMinutes(1);

    private static final Backoff WHILE_IDLE = new Backoff(Duration.ofMillis(200), Duration.ofSeconds(30));
    private static final Backoff WHILE_WANTED = new Backoff(Duration.ofMillis(50), Duration.ofSeconds(1));
    private static final Duration PATIENCE_AT_CLOSE = Duration.ofMillis(250);

    private final Resources resources;
    private final Timers realTime;
    private final Duration lifetime;
    private final Opener opener;
    /** Every connection whose socket may still hold a thread. */
    private final Set<Connection> alive = new CopyOnWriteArraySet<>();

    private @Nullable Connection current;
    private long retireAt;
    private @Nullable CompletableFuture<Connection> opening;
    private Timers.@Nullable Timer nextOpening;
    /** Attempts in a row that have led to no answered request. */
    private int failures;

    private boolean closed;

    /** How connections are made. */
    interface Opener {
        Connection create();

        /** Completes when the socket is open. It is wanted if a request is waiting for it. */
        CompletableFuture<?> open(Connection connection, boolean wanted);
    }

    Connector(Resources resources, Timers realTime, Duration lifetime, Opener opener) {
        this.resources = resources;
        this.realTime = realTime;
        this.lifetime = lifetime;
        this.opener = opener;
    }

    /** Gives the connection to send on. If there is none, it makes one attempt to open one, or joins the attempt under way. */
    CompletableFuture<Connection> connection() {
        synchronized (this) {
            if (current != null && (resources.timers().nanos() >= retireAt || current.isSuspiciouslySilent())) {
                current.retire();
            }
            if (current != null && current.isUsable()) {
                return CompletableFuture.completedFuture(current);
            }
        }
        return openNext(true);
    }

    private CompletableFuture<Connection> openNext(boolean wanted) {
        CompletableFuture<Connection> attempt = new CompletableFuture<>();
        synchronized (this) {
            if (closed) {
                return CompletableFuture.failedFuture(new SocketFault("the client was closed"));
            }
            if (opening != null) {
                return opening;
            }
            if (wanted && current != null && current.isUsable()) {
                return CompletableFuture.completedFuture(current);
            }
            opening = attempt;
            cancelNextOpening();
            if (wanted && failures > 1) {
                // A caller that loops on failures must not turn into a storm of handshakes.
                realTime.schedule(
                        WHILE_WANTED.after(failures - 1, resources.platform().random()), () -> open(attempt, true));
                return attempt;
            }
        }
        open(attempt, wanted);
        return attempt;
    }

    private void open(CompletableFuture<Connection> attempt, boolean wanted) {
        Connection connection = opener.create();
        alive.add(connection);
        long startedAt = resources.timers().nanos();
        var unusedOpening = opener.open(connection, wanted).whenComplete((open, failure) -> {
            if (failure == null) {
                adopt(connection, startedAt);
                attempt.complete(connection);
            } else {
                release(connection);
                attempt.completeExceptionally(noteFailure(failure));
            }
        });
    }

    private void adopt(Connection connection, long startedAt) {
        synchronized (this) {
            if (current != null) {
                current.retire();
            }
            opening = null;
            current = connection;
            retireAt = startedAt + lifetime.minus(RETIRE_BEFORE_THE_CUT).toNanos();
            openIn(lifetime.minus(REPLACE_BEFORE_THE_CUT)
                    .minusNanos(resources.timers().nanos() - startedAt));
        }
        var unusedEnd = connection.ended.thenAccept(why -> onEnd(connection, why));
    }

    /** Plans the next attempt, and returns what to tell the requests that waited for this one. */
    private synchronized Throwable noteFailure(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        opening = null;
        Duration pause = WHILE_IDLE.after(++failures, resources.platform().random());
        openIn(cause instanceof RateLimitException limited ? pause.plus(limited.retryAfter()) : pause);
        LOG.debug("Could not connect to the WebSocket API: {}", Secrets.redact(cause.toString()));
        if (cause instanceof NotSentException && cause.getCause() instanceof IOException network) {
            return network;
        }
        boolean passing = cause instanceof NotExecutedException refusal && refusal.isRetryable();
        return passing ? new SocketFault(String.valueOf(cause.getMessage())) : cause;
    }

    private void onEnd(Connection connection, SocketFault why) {
        // The socket gets a moment for its closing handshake.
        realTime.schedule(PATIENCE_AT_CLOSE, () -> release(connection));
        synchronized (this) {
            failures = connection.isProven() ? 0 : failures;
            if (closed || !connection.equals(current)) {
                return;
            }
            current = null;
            failures++;
            if (opening == null) {
                openIn(WHILE_IDLE.after(failures, resources.platform().random()));
            }
        }
        LOG.info("The WebSocket API connection ended, and is opened again: {}", why.getMessage());
        resources.platform().workers().execute(() -> resources.listener().onReconnect(NAME));
    }

    private void openIn(Duration delay) {
        cancelNextOpening();
        if (!closed) {
            nextOpening = resources.timers().schedule(delay, () -> {
                var unusedConnection = openNext(false);
            });
        }
    }

    private void cancelNextOpening() {
        if (nextOpening != null) {
            nextOpening.cancel();
            nextOpening = null;
        }
    }

    private void release(Connection connection) {
        alive.remove(connection);
        connection.cut("the connection was closed");
    }

    /** Says goodbye on each socket, but does not wait long for an answer. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
            cancelNextOpening();
        }
        alive.forEach(Connection::retire);
        try {
            CompletableFuture<?> all = CompletableFuture.allOf(
                    alive.stream().map(connection -> connection.ended).toArray(CompletableFuture<?>[]::new));
            if (!resources.platform().await(all, PATIENCE_AT_CLOSE)) {
                LOG.debug("The WebSocket API did not answer our close frame in time");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        alive.forEach(this::release);
    }
}
