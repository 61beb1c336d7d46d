package io.github.binancefutures.runtime.internal.websocketapi;

import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.call.Reply;
import io.github.binancefutures.runtime.internal.call.Transport;
import io.github.binancefutures.runtime.internal.spec.Operation;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import okhttp3.HttpUrl;
import okhttp3.WebSocket;
import org.jspecify.annotations.Nullable;

/** The opening of a socket, as a request. So the pipeline charges its weight, holds it back during a ban, and learns from a refusal. */
record Handshake(Connection connection, WebSocket.Factory http, HttpUrl url, Executor workers)
        implements Transport, Transport.Flight {
    @Override
    public Flight prepare(Operation<?> operation, Map<String, String> arguments) {
        return this;
    }

    @Override
    public Reply send(Permit permit) {
        throw new UnsupportedOperationException("No thread blocks on a handshake");
    }

    @Override
    public CompletableFuture<Reply> sendAsync(Permit permit, Executor ifBlocking) {
        if (permit.mayLeave()) {
            connection.open(http, url);
        } else {
            abort();
        }
        // What follows includes the user's callbacks, which must not hold up the thread that reads the socket.
        return connection.handshake.whenCompleteAsync((reply, failure) -> {}, workers);
    }

    @Override
    public void abort() {
        connection.cut("connecting was given up");
    }

    /** No request of the user's is in a handshake, so one that fails is always worded as not sent. */
    @Override
    public boolean mayHaveLeft() {
        return false;
    }

    @Override
    public @Nullable Validity validity() {
        return null;
    }
}
