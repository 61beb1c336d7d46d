package io.github.binancefutures.conformance.websocketapi;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.conformance.RawServer.Frame;
import java.io.IOException;
import java.time.Duration;
import java.time.InstantSource;

/** The exchange's end of one WebSocket API connection. It does nothing by itself: the test's thread reads and writes each frame. */
final class ApiPeer implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final RawServer.Peer peer;
    private final InstantSource clock;

    ApiPeer(RawServer.Peer peer, InstantSource clock) throws IOException {
        this.peer = peer;
        this.clock = clock;
        peer.readWithin(Duration.ofSeconds(20));
    }

    /** Reads an HTTP request. */
    String readHead() throws IOException {
        return peer.readHead().head();
    }

    ApiPeer upgrade() throws IOException {
        assertThat(peer.wantsWebSocket()).as("a handshake").isTrue();
        peer.upgrade();
        return this;
    }

    void refuse(int status, String header, String body) throws IOException {
        peer.reply(status, body, header);
        close();
    }

    /** Returns the next request, after answering any that ask for the time. */
    JsonNode request() throws IOException {
        while (true) {
            Frame frame = frame();
            assertThat(frame.opcode()).as("the kind of frame").isEqualTo(RawServer.Peer.TEXT);
            JsonNode request = JSON.readTree(frame.payload());
            if (!request.path("method").asText().equals("session.status")) {
                return request;
            }
            answer(request, "{\"serverTime\":" + clock.millis() + "}");
        }
    }

    /** Answers the next request, which must ask for the time. */
    void tellTime(long epochMillis) throws IOException {
        JsonNode request = JSON.readTree(frame().payload());
        assertThat(request.path("method").asText()).isEqualTo("session.status");
        answer(request, "{\"serverTime\":" + epochMillis + "}");
    }

    /** Returns the next frame that is no ping. */
    Frame frame() throws IOException {
        return peer.frame();
    }

    boolean hasInput() throws IOException {
        return peer.in.available() > 0;
    }

    void answer(JsonNode request, String result) throws IOException {
        send("{\"id\":" + request.get("id") + ",\"status\":200,\"result\":" + result + "}");
    }

    /** Answers an order with one that has its client id. */
    void acknowledge(JsonNode order) throws IOException {
        answer(
                order,
                "{\"symbol\":\"BTCUSDT\",\"orderId\":7,\"clientOrderId\":" + order.at("/params/newClientOrderId")
                        + "}");
    }

    void fail(JsonNode request, int status, int code, String message) throws IOException {
        send("{\"id\":" + request.get("id") + ",\"status\":" + status + ",\"error\":{\"code\":" + code + ",\"msg\":\""
                + message + "\"}}");
    }

    void send(String text) throws IOException {
        peer.send(text);
    }

    void send(int opcode, byte[] payload) throws IOException {
        peer.send(opcode, payload);
    }

    @Override
    public void close() throws IOException {
        peer.close();
    }
}
