package io.github.binancefutures.runtime.internal.websocketapi;

import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.UserAgent;
import io.github.binancefutures.runtime.internal.call.Reply;
import io.github.binancefutures.runtime.internal.rest.RestTransport;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import okhttp3.HttpUrl;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.ByteString;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One socket, and the requests that await a reply on it. No request is completed while its lock is held. */
final class Connection extends WebSocketListener {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final int NORMAL_CLOSURE = 1000;
    private static final int UNAUTHORIZED = 401;
    private static final int LONGEST_REFUSAL = 8192;
    private static final int MAX_ABANDONED = 1024;
    private static final long SUSPICIOUS_SILENCE_NANOS = Duration.ofSeconds(3).toNanos();
    private static final long NOT_WAITING = Long.MAX_VALUE;

    final Session session;
    /** Completes with the answer to the handshake, as status 200 if the socket is open. */
    final CompletableFuture<Reply> handshake = new CompletableFuture<>();
    /** Completes when the socket can bring nothing more. */
    final CompletableFuture<SocketFault> ended = new CompletableFuture<>();

    private final TrafficLog trafficLog;
    private final ReportedLimits limits;
    private final Timers realTime;
    private final Map<String, RequestFlight> awaited = new LinkedHashMap<>();
    /** The methods of requests that were given up on, so that a late reply can still be recorded. */
    private final Map<String, String> abandoned = new LinkedHashMap<>();

    private final AtomicLong messages = new AtomicLong();
    private @Nullable WebSocket socket;
    private volatile boolean usable = true;
    private volatile boolean proven;
    /** When the oldest request left that no reply has come after. */
    private volatile long silentSince = NOT_WAITING;

    Connection(Resources resources, ReportedLimits limits) {
        this.session = new Session(resources.timers());
        this.trafficLog = resources.trafficLog();
        this.limits = limits;
        this.realTime = resources.platform().networkTimers();
    }

    synchronized void open(WebSocket.Factory http, HttpUrl url) {
        if (usable) {
            Request request = new Request.Builder()
                    .url(url)
                    .header("User-Agent", UserAgent.VALUE)
                    .build();
            socket = http.newWebSocket(request, this);
        }
    }

    /** Tells whether it still takes requests. */
    boolean isUsable() {
        return usable;
    }

    /** Tells whether it has ever answered a request. */
    boolean isProven() {
        return proven;
    }

    /** Tells whether nothing has come for a while since a request left, so that it may be dead. */
    boolean isSuspiciouslySilent() {
        return silentSince < realTime.nanos() - SUSPICIOUS_SILENCE_NANOS;
    }

    long messagesReceived() {
        return messages.get();
    }

    /** Hands a request to the socket. If this returns false, no part of it will ever leave. */
    synchronized boolean send(RequestWriter.Written request, RequestFlight flight) {
        usable = usable && socket != null && socket.send(request.text());
        if (usable) {
            awaited.put(request.id(), flight);
            silentSince = Math.min(silentSince, realTime.nanos());
        }
        return usable;
    }

    /** Stops waiting for a request's reply. */
    synchronized void abandon(String id) {
        RequestFlight flight = awaited.remove(id);
        if (flight != null) {
            abandoned.put(id, flight.method());
            if (abandoned.size() > MAX_ABANDONED) {
                abandoned.remove(abandoned.keySet().iterator().next());
            }
            closeIfDrained();
        }
    }

    /** Takes no more requests, and closes once those in flight have ended. */
    synchronized void retire() {
        usable = false;
        closeIfDrained();
    }

    /** Ends the connection at once. */
    void cut(String why) {
        WebSocket open;
        synchronized (this) {
            usable = false;
            open = socket;
        }
        end(why);
        if (open != null) {
            open.cancel();
        }
    }

    @Override
    public void onOpen(WebSocket webSocket, Response response) {
        handshake.complete(new Reply(200, response.headers(), "{}".getBytes(StandardCharsets.UTF_8)));
    }

    @Override
    public void onMessage(WebSocket webSocket, ByteString bytes) {
        onMessage(webSocket, bytes.utf8());
    }

    @Override
    public void onMessage(WebSocket webSocket, String text) {
        messages.incrementAndGet();
        Envelope envelope = Envelope.of(text);
        if (envelope.status() == UNAUTHORIZED) {
            session.revoke();
        }
        String id = envelope.id();
        if (id == null) {
            onUnaddressed(envelope, text);
            return;
        }
        RequestFlight flight;
        String method;
        synchronized (this) {
            silentSince = NOT_WAITING;
            flight = awaited.remove(id);
            method = flight == null ? abandoned.remove(id) : flight.method();
            closeIfDrained();
        }
        if (method != null) {
            record(method, envelope, text);
        }
        if (flight == null) {
            LOG.debug("The WebSocket API sent a reply that no request is waiting for");
        } else if (envelope.problem() != null) {
            flight.fail(new SocketFault("what came in its place cannot be read. " + envelope.problem()));
        } else {
            proven = true;
            flight.answer(new Reply(
                    envelope.status(),
                    limits.headersOf(envelope),
                    envelope.body().getBytes(StandardCharsets.UTF_8)));
        }
    }

    /** No message can follow a close frame, so the requests in flight fail now, whether or not the peer ever hangs up. */
    @Override
    public void onClosing(WebSocket webSocket, int code, String reason) {
        webSocket.close(NORMAL_CLOSURE, null);
        end("the exchange closed the connection with code " + code
                + (reason.isEmpty() ? "" : ", " + Secrets.redactCut(reason)));
    }

    @Override
    public void onFailure(WebSocket webSocket, Throwable failure, @Nullable Response response) {
        if (response != null && response.code() >= 300) {
            handshake.complete(new Reply(response.code(), response.headers(), startOfBody(response)));
        }
        end(failure instanceof EOFException ? "the connection was cut" : "the connection failed with " + failure);
    }

    /**
     * An error without an id may be the reply to any request in flight, or to none. To call an order refused on such evidence could
     * make its owner send it twice, so each request only gets less time to wait for a reply of its own.
     */
    private void onUnaddressed(Envelope envelope, String text) {
        if (envelope.isNotice()) {
            LOG.debug("The WebSocket API sent a message that is neither a reply nor an error");
            return;
        }
        SocketFault fault = new SocketFault(
                envelope.problem() != null
                        ? "the exchange sent a message that cannot be read. " + envelope.problem()
                        : "the exchange sent status " + envelope.status() + " without saying for which request: "
                                + envelope.body());
        LOG.warn("On the WebSocket API, {}", fault.getMessage());
        List<RequestFlight> suspects;
        synchronized (this) {
            suspects = List.copyOf(awaited.values());
        }
        if (!suspects.isEmpty()) {
            record(suspects.get(0).method(), envelope, text);
        }
        suspects.forEach(flight -> flight.failSoon(fault));
    }

    private void record(String method, Envelope envelope, String text) {
        if (trafficLog.isOn() && text.length() <= RestTransport.MAX_REPLY_BYTES) {
            trafficLog.websocketApi(method, envelope.isSuccess() ? text : Secrets.redact(text));
        }
    }

    private void closeIfDrained() {
        if (!usable && awaited.isEmpty() && socket != null) {
            socket.close(NORMAL_CLOSURE, null);
        }
    }

    private void end(String why) {
        List<RequestFlight> unanswered;
        synchronized (this) {
            usable = false;
            unanswered = List.copyOf(awaited.values());
            awaited.clear();
        }
        SocketFault fault = new SocketFault(why);
        handshake.completeExceptionally(fault);
        ended.complete(fault);
        unanswered.forEach(flight -> flight.fail(fault));
    }

    private static byte[] startOfBody(Response response) {
        try {
            return response.peekBody(LONGEST_REFUSAL).bytes();
        } catch (IOException | IllegalStateException unreadable) {
            // The status and the headers say enough.
            return new byte[0];
        }
    }
}
