package io.github.binancefutures.runtime.internal.websocketapi;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.call.Reply;
import io.github.binancefutures.runtime.internal.call.Transport;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request: it waits for a connection, is stamped and written at most once, and waits for its reply until its deadline. */
final class RequestFlight implements Transport.Flight {
    /** How long a reply may still take once something has come that may have been it. */
    private static final Duration LAST_CHANCE = Duration.ofSeconds(2);
    /** A connection can end between being handed out and being written to. Nothing has left then, so another may be tried. */
    private static final int MAX_CONNECTIONS_TRIED = 3;

    /** What all requests of a client share. Deadlines run on real time, as network timeouts do. */
    record Shared(Platform platform, Duration timeout) {
        Timers realTime() {
            return platform.networkTimers();
        }

        Executor workers() {
            return platform.workers();
        }
    }

    private final Shared shared;
    private final String method;
    private final Supplier<CompletableFuture<Connection>> connections;
    private final Function<Connection, RequestWriter.Written> writer;
    private final CompletableFuture<Reply> outcome = new CompletableFuture<>();

    private Timers.@Nullable Timer deadline;
    private @Nullable Sent sent;
    private boolean over;

    private record Sent(
            Connection connection, String id, @Nullable Validity validity, long messagesBefore) {}

    RequestFlight(
            Shared shared,
            String method,
            Supplier<CompletableFuture<Connection>> connections,
            Function<Connection, RequestWriter.Written> writer) {
        this.shared = shared;
        this.method = method;
        this.connections = connections;
        this.writer = writer;
    }

    String method() {
        return method;
    }

    @Override
    public CompletableFuture<?> ready() {
        CompletableFuture<Connection> connection = connections.get();
        if (connection.isDone() && !connection.isCompletedExceptionally()) {
            return connection;
        }
        startDeadline();
        CompletableFuture<?> attempted = connection.whenComplete((open, failure) -> {
            if (failure != null) {
                fail(failure);
            }
        });
        return CompletableFuture.anyOf(attempted, outcome).handle((either, failure) -> true);
    }

    @Override
    public Reply send(Transport.Permit permit) throws IOException {
        dispatch(permit, 1);
        try {
            shared.platform().await(outcome, Platform.FOREVER);
            return outcome.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            abort();
            throw new InterruptedIOException("the calling thread was interrupted");
        } catch (CompletionException e) {
            if (e.getCause() instanceof IOException fault) {
                throw fault;
            }
            throw e;
        }
    }

    @Override
    public CompletableFuture<Reply> sendAsync(Transport.Permit permit, Executor ifBlocking) {
        dispatch(permit, 1);
        // A user's callback that blocked the socket's reader would hold up every reply, its own next one included.
        return outcome.whenCompleteAsync((reply, failure) -> {}, shared.workers());
    }

    @Override
    public void abort() {
        fail(new SocketFault("the call was given up"));
    }

    @Override
    public synchronized boolean mayHaveLeft() {
        over = true;
        return sent != null;
    }

    @Override
    public synchronized @Nullable Validity validity() {
        return sent == null ? null : sent.validity();
    }

    void answer(Reply reply) {
        finish();
        outcome.complete(reply);
    }

    void fail(Throwable why) {
        Sent request = finish();
        if (request != null) {
            request.connection().abandon(request.id());
        }
        outcome.completeExceptionally(why);
    }

    /** Fails the request unless its reply comes soon. */
    void failSoon(SocketFault why) {
        shared.realTime().schedule(LAST_CHANCE, () -> fail(why));
    }

    private void dispatch(Transport.Permit permit, int attempt) {
        if (!startDeadline()) {
            return;
        }
        var unused = connections
                .get()
                .thenAccept(connection -> write(connection, permit, attempt))
                .exceptionally(failure -> {
                    fail(failure);
                    return null;
                });
    }

    private void write(Connection connection, Transport.Permit permit, int attempt) {
        // Outside the lock, because a user's signer may be slow.
        RequestWriter.Written request = writer.apply(connection);
        if (!permit.mayLeave()) {
            fail(new SocketFault("it was withdrawn"));
            return;
        }
        synchronized (this) {
            if (over) {
                return;
            }
            long messagesBefore = connection.messagesReceived();
            if (connection.send(request, this)) {
                sent = new Sent(connection, request.id(), request.validity(), messagesBefore);
                return;
            }
        }
        if (attempt < MAX_CONNECTIONS_TRIED) {
            dispatch(permit, attempt + 1);
        } else {
            fail(new SocketFault("the connection ended before the request could be written"));
        }
    }

    /** Returns false if the request is already over. */
    private synchronized boolean startDeadline() {
        if (deadline == null && !over) {
            deadline = shared.realTime().schedule(shared.timeout(), this::timeOut);
        }
        return !over;
    }

    private void timeOut() {
        Sent request = finish();
        if (request != null && request.connection().messagesReceived() == request.messagesBefore()) {
            // Silence for a whole timeout: the socket may be dead, so later requests get a new one.
            request.connection().retire();
        }
        fail(new SocketFault((request == null ? "no connection was open" : "none came") + " within the timeout of "
                + shared.timeout().toMillis() + " ms"));
    }

    private synchronized @Nullable Sent finish() {
        over = true;
        if (deadline != null) {
            deadline.cancel();
        }
        return sent;
    }
}
