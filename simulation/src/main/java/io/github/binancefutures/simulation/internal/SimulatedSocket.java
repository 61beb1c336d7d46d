package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.mock.internal.connection.HandshakeRefusal;
import io.github.binancefutures.mock.internal.embedded.SocketEnd;
import io.github.binancefutures.mock.internal.embedded.SocketPeer;
import io.github.binancefutures.simulation.internal.loop.Hold;
import io.github.binancefutures.simulation.internal.loop.Task;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** A WebSocket between a client and the mock that keeps OkHttp's contract: ordered frames, pings, and one last callback. */
final class SimulatedSocket implements WebSocket {
    private static final byte[] NO_PAYLOAD = {};
    private static final Duration PATIENCE_WITH_CLOSE = Duration.ofSeconds(60);

    private final Host host;
    private final Stage stage;
    private final OkHttpClient settings;
    private final Request request;
    private final WebSocketListener listener;
    private final Lane outward;
    private final Lane inward;

    private @Nullable SocketEnd far;
    private @Nullable Task timer;
    private long era;
    private boolean open;
    private boolean closing;
    private boolean cancelled;
    private boolean ended;
    private boolean pongOwed;

    /** One direction, in which nothing overtakes. */
    private final class Lane {
        private final List<Hold> holds;
        private long lastArrival;

        Lane(List<Hold> holds) {
            this.holds = holds;
        }

        void carry(Runnable arrival) {
            lastArrival = Math.max(lastArrival, stage.arrival());
            host.at(lastArrival, holds, () -> {
                if (host.carries(era)) {
                    arrival.run();
                }
            });
        }
    }

    SimulatedSocket(Host host, OkHttpClient settings, Request request, WebSocketListener listener) {
        this.host = host;
        this.stage = host.stage;
        this.settings = settings;
        this.request = request;
        this.listener = listener;
        this.outward = new Lane(host.outward);
        this.inward = new Lane(host.inward);
    }

    SimulatedSocket connect() {
        era = host.era();
        int patience =
                settings.connectTimeoutMillis() == 0 ? settings.callTimeoutMillis() : settings.connectTimeoutMillis();
        if (patience > 0) {
            setTimer(Duration.ofMillis(patience), () -> fail(new SocketTimeoutException("Connect timed out"), null));
        }
        if (!host.isDown()) {
            outward.carry(this::shakeHands);
        }
        return this;
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public long queueSize() {
        return 0;
    }

    @Override
    public boolean send(String text) {
        if (closing || cancelled || ended) {
            return false;
        }
        toExchange(end -> {
            stage.traffic.crossed(host.name, "> socket", text);
            end.text(text);
        });
        return true;
    }

    @Override
    public boolean send(ByteString bytes) {
        return send(bytes.utf8());
    }

    @Override
    public boolean close(int code, @Nullable String reason) {
        if (closing || cancelled || ended) {
            return false;
        }
        closing = true;
        toExchange(end -> {
            stage.traffic.crossed(host.name, "> socket closes with", code);
            end.close(code, Objects.requireNonNullElse(reason, ""));
        });
        setTimer(PATIENCE_WITH_CLOSE, this::cancel);
        return true;
    }

    @Override
    public void cancel() {
        if (!cancelled && !ended) {
            cancelled = true;
            setTimer(Duration.ZERO, () -> fail(new IOException("Canceled"), null));
        }
    }

    private void shakeHands() {
        if (ended) {
            return;
        }
        String query = request.url().encodedQuery();
        String target = request.url().encodedPath() + (query == null ? "" : "?" + query);
        stage.traffic.crossed(host.name, "> connect", target);
        // Sent first, since the mock may speak before it returns.
        toClient(() -> {
            if (far != null) {
                opened();
            }
        });
        try {
            far = stage.exchange.connect(target, new NearEnd());
        } catch (HandshakeRefusal refusal) {
            toClient(() -> fail(
                    new ProtocolException("Expected HTTP 101 response but was '" + refusal.status() + "'"),
                    response(refusal.status(), String.valueOf(refusal.getMessage()))));
        }
    }

    private void opened() {
        open = true;
        if (!closing) {
            pingLater();
        }
        listener.onOpen(this, response(101, ""));
    }

    private void pingLater() {
        clearTimer();
        if (settings.pingIntervalMillis() > 0 && !stage.settings.lean()) {
            setTimer(Duration.ofMillis(settings.pingIntervalMillis()), this::ping);
        }
    }

    private void ping() {
        if (pongOwed) {
            fail(
                    new SocketTimeoutException(
                            "sent ping but didn't receive pong within " + settings.pingIntervalMillis() + "ms"),
                    null);
        } else {
            pongOwed = true;
            toExchange(end -> end.ping(NO_PAYLOAD));
            pingLater();
        }
    }

    private void toExchange(Consumer<SocketEnd> frame) {
        if (!host.isDown()) {
            outward.carry(() -> {
                if (far != null) {
                    frame.accept(far);
                }
            });
        }
    }

    private void toClient(Runnable frame) {
        inward.carry(() -> {
            if (!cancelled && !ended) {
                frame.run();
            }
        });
    }

    private void fail(IOException failure, @Nullable Response response) {
        if (!ended) {
            ended = true;
            clearTimer();
            stage.traffic.note(host.name, open ? "x socket" : "x connect", String.valueOf(failure.getMessage()));
            // Past the lane, since the mock must forget also a connection that it would never hear from again.
            host.at(Math.max(outward.lastArrival, stage.arrival()), host.outward, () -> {
                if (far != null) {
                    far.cut();
                }
            });
            listener.onFailure(this, failure, response);
        }
    }

    private void setTimer(Duration delay, Runnable work) {
        clearTimer();
        timer = host.at(stage.loop.after(delay), host.process, work);
    }

    private void clearTimer() {
        if (timer != null) {
            timer.cancel();
        }
    }

    private Response response(int status, String body) {
        return new Response.Builder()
                .request(request)
                .protocol(Protocol.HTTP_1_1)
                .code(status)
                .message("")
                .body(ResponseBody.create(body, null))
                .build();
    }

    /** Takes what the mock sends. */
    private final class NearEnd implements SocketPeer {
        @Override
        public void onText(String text) {
            toClient(() -> {
                stage.traffic.crossed(host.name, "< socket", text);
                listener.onMessage(SimulatedSocket.this, text);
            });
        }

        @Override
        public void onPing(byte[] payload) {
            toClient(() -> toExchange(end -> end.pong(payload)));
        }

        @Override
        public void onPong(byte[] payload) {
            toClient(() -> pongOwed = false);
        }

        @Override
        public void onClose(int code, String reason) {
            toClient(() -> {
                stage.traffic.crossed(host.name, "< socket closes with " + code, reason);
                listener.onClosing(SimulatedSocket.this, code, reason);
                if (closing && !cancelled) {
                    ended = true;
                    clearTimer();
                    listener.onClosed(SimulatedSocket.this, code, reason);
                }
            });
        }

        @Override
        public void onCut() {
            toClient(() -> fail(new EOFException("the connection was cut"), null));
        }
    }
}
