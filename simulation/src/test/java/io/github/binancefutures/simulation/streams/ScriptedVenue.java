package io.github.binancefutures.simulation.streams;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.io.EOFException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import okhttp3.Interceptor;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.ByteString;

/**
 * Takes the mock's place in a simulation, for faults that the mock does not offer: every reply and event comes from the test. Messages
 * take no time. It holds a client to the documented limits of a stream connection.
 */
final class ScriptedVenue implements Interceptor {
    record Reply(int status, String body) {
        static Reply ok(String body) {
            return new Reply(200, body);
        }

        static Reply error(int status, int code, String message) {
            return new Reply(status, "{\"code\":" + code + ",\"msg\":\"" + message + "\"}");
        }
    }

    /** By method and the last word of the path, such as {@code GET depth}. */
    final Map<String, Supplier<Reply>> replies = new HashMap<>();

    final List<Peer> peers = new ArrayList<>();
    final List<String> violations = new ArrayList<>();
    final Set<String> refused = new HashSet<>();
    final Set<String> ignored = new HashSet<>();
    Predicate<String> unknownPaths = path -> false;
    Predicate<String> silentPaths = path -> false;
    int handshakes;
    boolean rejectHandshakes;
    boolean nestErrors;

    private final List<String> requests = new ArrayList<>();

    /** Returns a platform whose sockets lead here, and which is otherwise the given one. */
    Platform behind(Platform platform) {
        WebSocket.Factory sockets = (request, listener) -> new Peer(platform.timers(), request, listener);
        return (Platform) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Platform.class}, (proxy, method, arguments) -> {
                    try {
                        return method.getName().equals("sockets") ? sockets : method.invoke(platform, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                });
    }

    @Override
    public Response intercept(Chain chain) {
        List<String> path = chain.request().url().pathSegments();
        String request = chain.request().method() + " " + path.get(path.size() - 1);
        Reply reply = replies.getOrDefault(request, () -> new Reply(404, "")).get();
        requests.add(request);
        return response(chain.request(), reply);
    }

    int count(String request) {
        return Collections.frequency(requests, request);
    }

    List<Peer> open() {
        return peers.stream().filter(Peer::isOpen).toList();
    }

    List<String> socketPaths() {
        return open().stream().map(peer -> peer.path).toList();
    }

    List<String> streams() {
        return open().stream().flatMap(peer -> peer.streams.stream()).toList();
    }

    /** Sends an event to the subscribers of a stream, or bare to the connections on a listen key. */
    void publish(String streamOrKey, Object payload) {
        for (Peer peer : open()) {
            if (peer.dead || peer.mute || silentPaths.test(peer.path)) {
                continue;
            }
            if (peer.streams.contains(streamOrKey)) {
                peer.send(streamOrKey, payload.toString());
            } else if (peer.path.contains("/ws") && peer.path.contains(streamOrKey)) {
                peer.push(payload.toString());
            }
        }
    }

    void cut() {
        open().forEach(Peer::cut);
    }

    private static Response response(Request request, Reply reply) {
        return new Response.Builder()
                .request(request)
                .protocol(Protocol.HTTP_1_1)
                .code(reply.status())
                .message("")
                .body(ResponseBody.create(reply.body(), null))
                .build();
    }

    /** One connection. The methods of {@link WebSocket} are the client's end of it. */
    final class Peer implements WebSocket {
        final String path;
        final Set<String> streams = new LinkedHashSet<>();

        /** Sends and answers nothing. */
        boolean dead;

        /** Answers, but sends no events. */
        boolean mute;

        private final Timers timers;
        private final Request request;
        private final WebSocketListener client;
        private final Deque<Long> lastSecond = new ArrayDeque<>();
        private boolean open;
        private boolean cancelled;

        Peer(Timers timers, Request request, WebSocketListener client) {
            this.timers = timers;
            this.request = request;
            this.client = client;
            String query = request.url().encodedQuery();
            this.path = request.url().encodedPath() + (query == null ? "" : "?" + query);
            handshakes++;
            if (rejectHandshakes || unknownPaths.test(path)) {
                Response refusal = response(request, new Reply(rejectHandshakes ? 503 : 404, ""));
                tell(() -> client.onFailure(this, new ProtocolException("no upgrade"), refusal));
            } else {
                open = true;
                peers.add(this);
                tell(() -> client.onOpen(this, response(request, new Reply(101, ""))));
            }
        }

        boolean isOpen() {
            return open;
        }

        void send(String stream, String payload) {
            push("{\"stream\":\"" + stream + "\",\"data\":" + payload + "}");
        }

        void push(String text) {
            if (open) {
                tell(() -> client.onMessage(this, text));
            }
        }

        void push(byte[] bytes) {
            tell(() -> client.onMessage(this, ByteString.of(bytes)));
        }

        void cut() {
            open = false;
            tell(() -> client.onFailure(this, new EOFException(), null));
        }

        void closeWith(int code, String reason) {
            open = false;
            tell(() -> client.onClosing(this, code, reason));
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
            long now = timers.nanos();
            lastSecond.add(now);
            lastSecond.removeIf(time -> now - time >= 1_000_000_000);
            if (lastSecond.size() > 10) {
                violations.add("more than 10 messages a second");
            }
            if (!dead) {
                answer((Map<?, ?>) Json.read(Json.TREE, text));
            }
            return true;
        }

        @Override
        public boolean send(ByteString bytes) {
            throw new AssertionError("The exchange takes only text");
        }

        @Override
        public boolean close(int code, String reason) {
            if (open && !dead) {
                closeWith(code, "");
            }
            return true;
        }

        @Override
        public void cancel() {
            open = false;
            cancelled = true;
        }

        private void answer(Map<?, ?> message) {
            List<String> names = ((List<?>) message.get("params"))
                    .stream().map(Object::toString).toList();
            if (names.stream().anyMatch(ignored::contains)) {
                return;
            }
            if (names.stream().anyMatch(refused::contains)) {
                String error = "{\"code\":2,\"msg\":\"Invalid request: invalid stream\"}";
                push(nestErrors ? "{\"error\":" + error + ",\"id\":" + message.get("id") + "}" : error);
                return;
            }
            if (message.get("method").equals("SUBSCRIBE")) {
                streams.addAll(names);
            } else {
                names.forEach(streams::remove);
            }
            if (streams.size() > 1024) {
                violations.add("more than 1024 streams");
            }
            push("{\"result\":null,\"id\":" + message.get("id") + "}");
        }

        private void tell(Runnable callback) {
            timers.schedule(Duration.ZERO, () -> {
                if (!cancelled) {
                    callback.run();
                }
            });
        }
    }
}
