package io.github.binancefutures.streaming;

import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.internal.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.java_websocket.WebSocket;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.Framedata;
import org.java_websocket.framing.PingFrame;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.server.WebSocketServer;

/** A venue on loopback whose every reply and event comes from the test, to make faults that the mock does not offer. */
final class ScriptedVenue extends WebSocketServer implements AutoCloseable {
    record Reply(int status, String body) {
        static Reply ok(String body) {
            return new Reply(200, body);
        }

        static Reply error(int status, int code, String message) {
            return new Reply(status, "{\"code\":" + code + ",\"msg\":\"" + message + "\"}");
        }
    }

    /** By method and the last word of the path, such as {@code GET depth}. */
    final Map<String, Supplier<Reply>> replies = new ConcurrentHashMap<>();

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final HttpServer http;
    private final Map<WebSocket, Integer> lastPongs = new ConcurrentHashMap<>();
    private final AtomicInteger pings = new AtomicInteger();
    private final ScheduledExecutorService flusher = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean started;

    ScriptedVenue() {
        super(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 1);
        try {
            http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        http.createContext("/", this::answer);
        http.start();
        setTcpNoDelay(true);
        start();
        await().pollInterval(Duration.ofMillis(2)).until(() -> started);
    }

    Environment.Builder environment() {
        return Environment.builder("scripted")
                .restUrl("http://127.0.0.1:" + http.getAddress().getPort())
                .streamUrl("ws://127.0.0.1:" + getPort());
    }

    int count(String request) {
        return Collections.frequency(requests, request);
    }

    List<String> socketPaths() {
        return getConnections().stream().map(WebSocket::getResourceDescriptor).toList();
    }

    List<String> streams() {
        return getConnections().stream()
                .flatMap(socket -> streamsOf(socket).stream())
                .toList();
    }

    /** Sends an event to the subscribers of a stream, or bare to the connections on a listen key. */
    void publish(String streamOrKey, String payload) {
        for (WebSocket socket : getConnections()) {
            try {
                if (socket.getResourceDescriptor()
                        .matches(".*/ws(/|\\?listenKey=)" + java.util.regex.Pattern.quote(streamOrKey))) {
                    socket.send(payload);
                } else if (streamsOf(socket).contains(streamOrKey)) {
                    socket.send("{\"stream\":\"" + streamOrKey + "\",\"data\":" + payload + "}");
                }
            } catch (WebsocketNotConnectedException closedMeanwhile) {
                streamsOf(socket).clear();
            }
        }
    }

    /** Returns when each client has read what was sent to it, which its pong proves. */
    void awaitReaders() {
        int number = pings.incrementAndGet();
        PingFrame ping = new PingFrame();
        VenueFixture.until(() -> {
            List<WebSocket> behind = getConnections().stream()
                    .filter(socket -> socket.isOpen() && lastPongs.getOrDefault(socket, 0) < number)
                    .toList();
            for (WebSocket socket : behind) {
                try {
                    ping.setPayload(ByteBuffer.allocate(Integer.BYTES).putInt(0, number));
                    socket.sendFrame(ping);
                } catch (WebsocketNotConnectedException closedMeanwhile) {
                    streamsOf(socket).clear();
                }
            }
            return behind.isEmpty();
        });
    }

    void cut() {
        getConnections().forEach(socket -> socket.closeConnection(1006, "cut"));
    }

    @Override
    public void onOpen(WebSocket socket, ClientHandshake handshake) {
        socket.setAttachment(ConcurrentHashMap.newKeySet());
    }

    @Override
    public void onWebsocketPong(WebSocket socket, Framedata pong) {
        lastPongs.put(socket, pong.getPayloadData().getInt(0));
    }

    @Override
    public void onMessage(WebSocket socket, String text) {
        Map<?, ?> request = (Map<?, ?>) Json.read(Json.TREE, text);
        for (Object name : (List<?>) request.get("params")) {
            if ("SUBSCRIBE".equals(request.get("method"))) {
                streamsOf(socket).add(name.toString());
            } else {
                streamsOf(socket).remove(name.toString());
            }
        }
        socket.send("{\"result\":null,\"id\":" + request.get("id") + "}");
    }

    @Override
    public void onStart() {
        var unused = flusher.scheduleWithFixedDelay(this::flush, 20, 20, TimeUnit.MILLISECONDS);
        started = true;
    }

    /** Java-WebSocket can miss a frame that is queued just as it finishes writing, until the next one. */
    private void flush() {
        getConnections().stream().filter(WebSocket::hasBufferedData).forEach(this::onWriteDemand);
    }

    @Override
    public void onClose(WebSocket socket, int code, String reason, boolean remote) {}

    @Override
    public void onError(WebSocket socket, Exception error) {}

    @Override
    public void close() {
        flusher.shutdownNow();
        http.stop(0);
        try {
            stop(100);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Set<String> streamsOf(WebSocket socket) {
        Set<String> streams = socket.getAttachment();
        return streams == null ? ConcurrentHashMap.newKeySet() : streams;
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String request = exchange.getRequestMethod() + " " + path.substring(path.lastIndexOf('/') + 1);
        Reply reply = replies.getOrDefault(request, () -> new Reply(404, "")).get();
        requests.add(request);
        byte[] body = reply.body().getBytes(StandardCharsets.UTF_8);
        // Closing each connection spares the test the 40 ms that this server's two small writes would cost on a kept
        // one.
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }
}
