package io.github.binancefutures;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;

/** A bare HTTP server on loopback that counts what reaches its sockets and answers as a test says, however badly. */
final class ScriptedServer implements AutoCloseable {
    private final ServerSocket listener;
    private final List<Socket> sockets = new CopyOnWriteArrayList<>();
    private final List<Received> received = new CopyOnWriteArrayList<>();
    private final Deque<Answer> script = new java.util.concurrent.ConcurrentLinkedDeque<>();
    private final AtomicInteger timeRequests = new AtomicInteger();
    private volatile Answer fallback = json(200, "{}");
    private volatile Answer conversation = this::serve;
    private volatile InstantSource clock;

    /** A request other than the client's own question for the time. */
    record Received(String method, HttpUrl url, Map<String, String> headers) {
        String parameter(String name) {
            return url.queryParameter(name);
        }
    }

    interface Answer {
        void write(Socket socket) throws IOException;
    }

    ScriptedServer(InstantSource clock) {
        this.clock = clock;
        try {
            listener = new ServerSocket(0, 256, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        background(() -> {
            while (true) {
                Socket socket = listener.accept();
                sockets.add(socket);
                background(() -> conversation.write(socket));
            }
        });
    }

    static Answer json(int status, String body, String... headers) {
        return bytes(status, body.getBytes(StandardCharsets.UTF_8), headers);
    }

    static Answer bytes(int status, byte[] body, String... headers) {
        return socket -> {
            ByteArrayOutputStream reply = new ByteArrayOutputStream();
            String head = "HTTP/1.1 " + status + " Scripted\r\nContent-Length: " + body.length + "\r\n"
                    + Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining()) + "\r\n";
            reply.write(head.getBytes(StandardCharsets.UTF_8));
            reply.write(body);
            reply.writeTo(socket.getOutputStream());
        };
    }

    static Answer error(int status, int code, String message, String... headers) {
        return json(status, "{\"code\":" + code + ",\"msg\":\"" + message + "\"}", headers);
    }

    static Answer cut() {
        return Socket::close;
    }

    static Answer silence() {
        return socket -> {};
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    int port() {
        return listener.getLocalPort();
    }

    void next(Answer... answers) {
        script.addAll(List.of(answers));
    }

    void otherwise(Answer answer) {
        fallback = answer;
    }

    /** Hands each new connection over whole, for a protocol other than HTTP/1.1. */
    void speak(Answer otherProtocol) {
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

    private void serve(Socket socket) throws IOException {
        BufferedReader in =
                new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            String[] request = line.split(" ", -1);
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            for (String header = in.readLine(); header != null && !header.isEmpty(); header = in.readLine()) {
                headers.put(
                        header.substring(0, header.indexOf(':')),
                        header.substring(header.indexOf(':') + 1).strip());
            }
            if (request[1].endsWith("/time")) {
                timeRequests.incrementAndGet();
                json(200, "{\"serverTime\":" + clock.millis() + "}").write(socket);
                continue;
            }
            Answer answer = Objects.requireNonNullElse(script.poll(), fallback);
            received.add(new Received(
                    request[0],
                    HttpUrl.get(
                            request[1].startsWith("http")
                                    ? request[1]
                                    : url() + (request[1].startsWith("/") ? "" : "/") + request[1]),
                    headers));
            answer.write(socket);
        }
    }

    private static void background(Closeable work) {
        Thread thread = new Thread(
                () -> {
                    try {
                        work.close();
                    } catch (IOException socketClosed) {
                        // The test, or the client, hung up.
                    }
                },
                "scripted-server");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : sockets) {
            socket.close();
        }
    }
}
