package io.github.binancefutures.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;

/** A stream server on loopback that confirms every subscription, and sends what it is given. */
final class CannedStreams implements AutoCloseable {
    private final Map<String, CannedSocket> subscribers = new ConcurrentHashMap<>();
    private final LoopbackServer server;

    CannedStreams() throws IOException {
        server = new LoopbackServer(this::serve);
    }

    String url() {
        return server.url("ws");
    }

    int streams() {
        return subscribers.size();
    }

    /** Sends the same event to every stream that has been subscribed. */
    void sendToAll(String event) {
        subscribers.forEach((stream, socket) -> socket.write(CannedSocket.frame(Recordings.frame(stream, event))));
    }

    /** Waits for a stream to be subscribed, and returns its socket. */
    CannedSocket subscriberOf(String stream) {
        Waits.until("a subscriber of " + stream, () -> subscribers.containsKey(stream));
        return Objects.requireNonNull(subscribers.get(stream));
    }

    /** Subscribes with nothing but OkHttp, which calls back on the thread that reads the socket. */
    WebSocket subscribeBare(OkHttpClient http, String stream, StreamDecoder.FrameReader reader) {
        Request request =
                new Request.Builder().url(url() + "/stream?streams=" + stream).build();
        return http.newWebSocket(request, new WebSocketListener() {
            @Override
            public void onMessage(WebSocket socket, String frame) {
                try {
                    reader.read(frame);
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
            }
        });
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve(Socket connection) throws IOException {
        CannedSocket socket = new CannedSocket(connection);
        String[] parts =
                URLDecoder.decode(socket.target, StandardCharsets.UTF_8).split("streams=", 2);
        if (parts.length == 2) {
            Stream.of(parts[1].split("/", -1)).forEach(stream -> subscribers.put(stream, socket));
        }
        try {
            for (CannedSocket.Message message; (message = socket.read()) != null; ) {
                answer(socket, DatabindDecoder.MAPPER.readTree(message.text()));
            }
        } finally {
            subscribers.values().removeIf(socket::equals);
        }
    }

    private void answer(CannedSocket socket, JsonNode request) {
        socket.write(CannedSocket.frame("{\"result\":null,\"id\":" + request.get("id") + "}"));
        if (request.path("method").asText().equals("SUBSCRIBE")) {
            request.path("params").forEach(stream -> subscribers.put(stream.asText(), socket));
        }
    }
}
