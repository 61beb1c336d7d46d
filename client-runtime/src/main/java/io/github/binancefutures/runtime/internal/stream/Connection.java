package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.UserAgent;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import java.io.EOFException;
import java.time.Duration;
import java.time.Instant;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** One WebSocket, and what its link knows about it. The fields are guarded by the link's lock. */
final class Connection extends WebSocketListener {
    private static final int NORMAL_CLOSURE = 1000;
    private static final int POLICY_VIOLATION = 1008;
    private static final Duration PAUSE_WHEN_LIMITED = Duration.ofMinutes(1);

    /**
     * How a connection ended.
     *
     * @param orderly whether the peer ended it, so that all it had sent has arrived
     * @param pause how long the exchange wants to be left alone
     * @param refused whether the exchange found fault with what was asked for
     */
    record End(String cause, boolean orderly, Duration pause, boolean refused) {
        static End abrupt(String cause) {
            return new End(cause, false, Duration.ZERO, false);
        }
    }

    /** Hears what happens on a connection, on the thread that reads it. */
    interface Owner {
        void opened(Connection connection);

        void received(Connection connection, Frame frame);

        void unreadable(Connection connection, String cause);

        void ended(Connection connection, End end);
    }

    final Negotiator negotiator;
    private final Endpoint endpoint;
    private final Owner link;
    private @Nullable WebSocket socket;

    boolean isOpen;
    /** By {@code Timers.nanos()}: when it opened. */
    long openedAt;
    /** By {@code Timers.nanos()}: when it last brought a message. */
    long heardAt;
    /** Whether a message has come since the last request went out. */
    boolean heardSinceRequest;
    /** After a pause of this process, what the connection brings may date from its start, until an answer shows that all is read. */
    @Nullable
    Instant behindSince;

    /** Whether the request whose answer will show that has gone out. */
    boolean askedSinceBehind;

    /** In epoch milliseconds: when its last event came, or else when it opened. */
    long lastEventMillis;

    Connection(Owner link, Endpoint endpoint, StreamLimits limits) {
        this.endpoint = endpoint;
        this.link = link;
        this.negotiator = new Negotiator(limits);
    }

    void connect(WebSocket.Factory http) {
        socket = http.newWebSocket(
                new Request.Builder()
                        .url(endpoint.url())
                        .header("User-Agent", UserAgent.VALUE)
                        .build(),
                this);
    }

    /** Queues a request. If the socket has failed, the link hears of that separately. */
    void send(Negotiator.Request request) {
        heardSinceRequest = false;
        askedSinceBehind = true;
        if (socket != null) {
            socket.send(request.toJson());
        }
    }

    /** Begins the closing handshake. Messages still arrive until the peer answers. */
    void close() {
        if (socket != null) {
            socket.close(NORMAL_CLOSURE, null);
        }
    }

    void cancel() {
        if (socket != null) {
            socket.cancel();
        }
    }

    @Override
    public void onOpen(WebSocket webSocket, Response response) {
        link.opened(this);
    }

    @Override
    public void onMessage(WebSocket webSocket, String text) {
        try {
            link.received(this, Frame.of(endpoint.withoutKey(text)));
        } catch (MalformedJsonException e) {
            link.unreadable(this, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void onMessage(WebSocket webSocket, ByteString bytes) {
        try {
            onMessage(webSocket, Frame.textOf(bytes.toByteArray()));
        } catch (MalformedJsonException e) {
            link.unreadable(this, String.valueOf(e.getMessage()));
        }
    }

    /** No message can follow a close frame, so the link goes on at once, whether or not the handshake ever completes. */
    @Override
    public void onClosing(WebSocket webSocket, int code, String reason) {
        webSocket.close(NORMAL_CLOSURE, null);
        String cause = "the exchange closed the connection with code " + code
                + (reason.isEmpty() ? "" : ", " + Secrets.redactCut(reason));
        link.ended(this, new End(clean(cause), true, Duration.ZERO, code == POLICY_VIOLATION));
    }

    @Override
    public void onFailure(WebSocket webSocket, Throwable failure, @Nullable Response response) {
        if (response != null && response.code() != 101) {
            String cause = "the handshake was answered with HTTP " + response.code();
            Duration pause = pauseAskedBy(response);
            link.ended(this, new End(cause, false, pause, response.code() / 100 == 4 && pause.isZero()));
        } else if (failure instanceof EOFException) {
            link.ended(this, new End("the connection was cut", true, Duration.ZERO, false));
        } else {
            link.ended(this, End.abrupt(clean(failure.toString())));
        }
    }

    private String clean(String text) {
        return Secrets.redact(endpoint.withoutKey(text)).replaceAll("\\p{Cntrl}", " ");
    }

    private static Duration pauseAskedBy(Response response) {
        String seconds = response.header("Retry-After");
        if (seconds != null && seconds.matches("\\d{1,6}")) {
            return Duration.ofSeconds(Long.parseLong(seconds));
        }
        return response.code() == 429 || response.code() == 418 ? PAUSE_WHEN_LIMITED : Duration.ZERO;
    }
}
