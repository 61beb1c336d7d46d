package io.github.binancefutures.mock.internal.follow;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One connection to an upstream's streams. It sends nothing but pings and pongs, and counts silence as its end. */
final class UpstreamSocket implements WebSocket.Listener {
    private static final long SILENCE_NANOS = TimeUnit.SECONDS.toNanos(10);
    private static final int MAX_MESSAGE_LENGTH = 1 << 20;

    private final Consumer<JsonNode> events;
    private final CompletableFuture<WebSocket> opened;
    private final CompletableFuture<String> ended = new CompletableFuture<>();
    private final StringBuilder message = new StringBuilder();
    private volatile long lastHeard = System.nanoTime();

    /** Starts to connect to the URL of a combined stream. */
    UpstreamSocket(HttpClient http, URI url, Consumer<JsonNode> events) {
        this.events = events;
        opened = http.newWebSocketBuilder()
                .connectTimeout(PublicData.TIMEOUT)
                .buildAsync(url, this)
                .exceptionally(failure -> {
                    throw new IllegalStateException(url + " cannot be opened (" + PublicData.causeOf(failure) + ")");
                });
        var unused = ended.thenAcceptBoth(opened, (reason, socket) -> socket.abort());
    }

    CompletableFuture<WebSocket> opened() {
        return opened;
    }

    /** Completes with the reason. */
    CompletableFuture<String> ended() {
        return ended;
    }

    /** Ends a connection that has gone silent, and gives any other a chance to show life. */
    void probe() {
        if (System.nanoTime() - lastHeard > SILENCE_NANOS) {
            end("it has gone silent");
        } else {
            var unused = opened.thenCompose(socket -> socket.sendPing(ByteBuffer.allocate(0)));
        }
    }

    void end(String reason) {
        ended.complete(reason);
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
        message.append(part);
        if (message.length() > MAX_MESSAGE_LENGTH) {
            end("it sent a message that is too long");
        } else if (last && !ended.isDone()) {
            try {
                events.accept(MockJson.read(message.toString()).path("data"));
            } catch (IllegalArgumentException unusable) {
                end("it sent an unusable message: " + unusable.getMessage());
            }
            message.setLength(0);
        }
        return heard(socket);
    }

    @Override
    public @Nullable CompletionStage<?> onPong(WebSocket socket, ByteBuffer payload) {
        return heard(socket);
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
        end("it was closed with " + code);
        return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
        end(error.toString());
    }

    private @Nullable CompletionStage<?> heard(WebSocket socket) {
        lastHeard = System.nanoTime();
        socket.request(1);
        return null;
    }
}
