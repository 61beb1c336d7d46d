package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.UserAgent;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.runtime.internal.call.Reply;
import io.github.binancefutures.runtime.internal.call.Transport;
import io.github.binancefutures.signing.Stamp;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import okhttp3.Call;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/** One HTTP request and the reading of its reply. */
final class HttpFlight implements Transport.Flight {
    private final SendOnce.Pass pass = new SendOnce.Pass();
    private final HttpWire wire;
    private final Call call;
    private final HttpUrl baseUrl;
    private final TrafficLog trafficLog;
    private volatile boolean aborted;

    HttpFlight(HttpWire wire, Request.Builder request, HttpUrl baseUrl) {
        this.wire = wire;
        this.call = wire.calls.newCall(request.tag(SendOnce.Pass.class, pass)
                .header("User-Agent", UserAgent.VALUE)
                .build());
        this.baseUrl = baseUrl;
        this.trafficLog = wire.resources.trafficLog();
    }

    @Override
    public Reply send(Transport.Permit permit) throws IOException {
        pass.require(permit);
        wire.beforeSending();
        boolean lost = false;
        try {
            return read(call.execute());
        } catch (IOException e) {
            lost = !aborted && pass.sentRequest() != null;
            throw e;
        } finally {
            wire.afterSending(lost);
        }
    }

    @Override
    public CompletableFuture<Reply> sendAsync(Transport.Permit permit, Executor ifBlocking) {
        CompletableFuture<Reply> reply = new CompletableFuture<>();
        ifBlocking.execute(() -> {
            try {
                reply.complete(send(permit));
            } catch (Throwable e) {
                reply.completeExceptionally(e);
            }
        });
        return reply;
    }

    @Override
    public void abort() {
        aborted = true;
        pass.revoke();
        call.cancel();
    }

    @Override
    public boolean mayHaveLeft() {
        return pass.revoke();
    }

    @Override
    public @Nullable Validity validity() {
        Request sent = pass.sentRequest();
        Stamp stamp = sent == null ? null : sent.tag(Stamp.class);
        return stamp == null ? null : new Validity(stamp.timestamp(), stamp.expiresAt());
    }

    private Reply read(Response response) throws IOException {
        try (response) {
            BufferedSource source = response.body().source();
            if (source.request(RestTransport.MAX_REPLY_BYTES + 1L)) {
                call.cancel();
                throw new IllegalStateException(
                        "the reply is longer than the limit of " + RestTransport.MAX_REPLY_BYTES + " bytes");
            }
            Reply reply = new Reply(response.code(), SendOnce.headersAsReceived(response), source.readByteArray());
            if (trafficLog.isOn()) {
                record(response.request(), reply);
            }
            return reply;
        }
    }

    private void record(Request request, Reply reply) {
        // Recordings hold the spec's path, without the path of the base URL.
        String prefix = baseUrl.encodedPath().replaceFirst("/$", "");
        String path = request.url().encodedPath();
        trafficLog.rest(
                request.method(),
                path.startsWith(prefix) ? path.substring(prefix.length()) : path,
                Objects.requireNonNullElse(request.url().encodedQuery(), ""),
                reply.status(),
                new String(reply.body(), StandardCharsets.UTF_8));
    }
}
