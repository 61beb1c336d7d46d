package io.github.binancefutures.mock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.embedded.EmbeddedExchange;
import io.github.binancefutures.mock.internal.embedded.SocketEnd;
import io.github.binancefutures.mock.internal.embedded.SocketPeer;
import io.github.binancefutures.mock.internal.http.HttpReply;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A bare client of a mock that has no sockets, on a time that jumps to whatever is due next. */
final class InProcess implements InstantSource {
    final EmbeddedExchange door;
    final MockExchange exchange;
    int ticks;
    private long now;

    record Answer(HttpReply reply) {
        JsonNode json() {
            return MockJson.read(reply.body());
        }

        JsonNode ok() {
            assertThat(outcome()).as(new String(reply.body(), UTF_8)).isEqualTo("200");
            return json();
        }

        /** Returns {@code lost}, {@code 200}, or a status and an error code. */
        String outcome() {
            if (reply.isLost()) {
                return "lost";
            }
            boolean hasCode = reply.status() != 200 && reply.body()[0] == '{' && json().has("code");
            return reply.status() + (hasCode ? " " + json().get("code") : "");
        }
    }

    final class Socket implements SocketPeer {
        final List<JsonNode> frames = new ArrayList<>();
        final List<Long> times = new ArrayList<>();
        SocketEnd end;
        String ending;
        boolean answersPings = true;
        int pings;

        @Override
        public void onText(String text) {
            frames.add(MockJson.read(text));
            times.add(now);
        }

        @Override
        public void onPing(byte[] payload) {
            pings++;
            if (answersPings) {
                end.pong(payload);
            }
        }

        @Override
        public void onClose(int code, String reason) {
            ending = code + " at " + instant();
        }

        @Override
        public void onCut() {
            ending = "cut";
        }

        List<String> types() {
            return frames.stream().map(frame -> frame.path("e").asText()).toList();
        }
    }

    InProcess() {
        this(MockExchange.builder());
    }

    InProcess(MockExchange.Builder builder) {
        this(builder, Wire.START);
    }

    InProcess(MockExchange.Builder builder, Instant start) {
        now = start.toEpochMilli();
        door = EmbeddedExchange.start(builder, this, this::runFor);
        exchange = door.controls();
    }

    @Override
    public Instant instant() {
        return Instant.ofEpochMilli(now);
    }

    void runFor(Duration time) {
        long end = now + time.toMillis();
        for (long due = door.nextDue(); due <= end; due = door.nextDue()) {
            now = Math.max(now, due);
            door.tick();
            ticks++;
            if (door.nextDue() <= now) {
                throw new AssertionError("A tick left work undone at " + instant());
            }
        }
        now = end;
    }

    Socket connect(String target) {
        Socket socket = new Socket();
        socket.end = door.connect(target, socket);
        return socket;
    }

    String listenKey() {
        return signed("POST", "/fapi/v1/listenKey", "").ok().get("listenKey").asText();
    }

    Answer get(String path, String query) {
        return new Answer(door.http("GET", path, query, Map.of(), new byte[0]));
    }

    Answer order(String query) {
        return signed("POST", Wire.ORDER, query);
    }

    Answer signed(String method, String path, String query) {
        String stamped =
                query.contains("timestamp=") ? query : (query.isEmpty() ? "" : query + "&") + "timestamp=" + now;
        String signed = stamped + "&signature=" + Wire.hmac(exchange.apiSecret(), stamped);
        return new Answer(door.http(method, path, signed, Map.of("x-mbx-apikey", exchange.apiKey()), new byte[0]));
    }

    /** Makes an admin call. Single quotes in the body stand for double ones. */
    Answer admin(String path, String body) {
        return new Answer(door.http(
                "POST", "/admin/" + path, "", Map.of(), body.replace('\'', '"').getBytes(UTF_8)));
    }
}
