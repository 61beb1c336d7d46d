package io.github.binancefutures.conformance.wire;

import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.conformance.RawServer.Peer;
import io.github.binancefutures.conformance.RawServer.Script;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.InstantSource;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import okhttp3.HttpUrl;

/** Tells the time, notes every other request that reaches a {@link RawServer}, and answers as a test says, however badly. */
final class RestScript implements AutoCloseable {
    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final Deque<Script> script = new ConcurrentLinkedDeque<>();
    private final AtomicInteger timeRequests = new AtomicInteger();
    private volatile Script fallback = json(200, "{}");
    private volatile Script conversation = this::serve;
    private volatile InstantSource clock;
    private final RawServer server = RawServer.handingOver(peer -> conversation.serve(peer));

    /** A request other than the client's own question for the time. */
    record Received(String method, HttpUrl url, Map<String, String> headers) {
        String parameter(String name) {
            return url.queryParameter(name);
        }
    }

    RestScript(InstantSource clock) {
        this.clock = clock;
    }

    static Script json(int status, String body, String... headers) {
        return bytes(status, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    static Script bytes(int status, byte[] body, String... headers) {
        return peer -> peer.replyAndStay(status, body, headers);
    }

    static Script error(int status, int code, String message, String... headers) {
        return json(status, "{\"code\":" + code + ",\"msg\":\"" + message + "\"}", headers);
    }

    static Script cut() {
        return Peer::close;
    }

    static Script silence() {
        return peer -> {};
    }

    String url() {
        return server.url("http");
    }

    int port() {
        return server.address().getPort();
    }

    void next(Script... answers) {
        script.addAll(List.of(answers));
    }

    void otherwise(Script answer) {
        fallback = answer;
    }

    /** Hands each new connection over whole, for a protocol other than HTTP/1.1. */
    void speak(Script otherProtocol) {
        conversation = otherProtocol;
    }

    void setClock(InstantSource clock) {
        this.clock = clock;
    }

    List<Received> received() {
        return received;
    }

    int timeRequests() {
        return timeRequests.get();
    }

    private void serve(Peer peer) throws IOException {
        while (true) {
            String target = peer.readHead().target();
            if (target.endsWith("/time")) {
                timeRequests.incrementAndGet();
                json(200, "{\"serverTime\":" + clock.millis() + "}").serve(peer);
                continue;
            }
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            peer.head()
                    .strip()
                    .lines()
                    .skip(1)
                    .map(line -> line.split(":", 2))
                    .forEach(header -> headers.put(header[0], header[1].strip()));
            Script answer = Objects.requireNonNullElse(script.poll(), fallback);
            received.add(new Received(
                    peer.head().split(" ", 2)[0],
                    HttpUrl.get(target.startsWith("http") ? target : url() + target),
                    headers));
            answer.serve(peer);
        }
    }

    @Override
    public void close() {
        server.close();
    }
}
