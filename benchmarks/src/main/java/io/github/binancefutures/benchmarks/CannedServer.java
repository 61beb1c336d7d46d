package io.github.binancefutures.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ObjLongConsumer;

/**
 * An HTTP server on loopback that answers each path with fixed bytes. A real server's own work would be added to every side,
 * and so make them look alike.
 */
final class CannedServer implements AutoCloseable {
    private static final int LONGEST_REQUEST = 8192;
    private static final byte[] NOT_FOUND = reply("404 Not Found", "{}");

    private final Map<String, byte[]> replies = new HashMap<>();
    private final ObjLongConsumer<String> onRequest;
    private final LoopbackServer server;

    /** Serves these bodies by path, and the server's time. */
    CannedServer(Map<String, String> bodies) throws IOException {
        this(bodies, (path, arrivedAt) -> {});
    }

    /** Also tells the path of each request, and the {@code System.nanoTime()} of its first byte. */
    CannedServer(Map<String, String> bodies, ObjLongConsumer<String> onRequest) throws IOException {
        bodies.forEach((path, body) -> replies.put(path, reply("200 OK", body)));
        this.onRequest = onRequest;
        this.server = new LoopbackServer(this::serve);
    }

    String url() {
        return server.url("http");
    }

    @Override
    public void close() throws IOException {
        server.close();
    }

    private void serve(Socket socket) throws IOException {
        InputStream in = socket.getInputStream();
        OutputStream out = socket.getOutputStream();
        byte[] buffer = new byte[LONGEST_REQUEST];
        int filled = 0;
        long arrivedAt = 0;
        for (int count; (count = in.read(buffer, filled, buffer.length - filled)) > 0; ) {
            if (filled == 0) {
                arrivedAt = System.nanoTime();
            }
            filled += count;
            String request = new String(buffer, 0, filled, StandardCharsets.ISO_8859_1);
            if (isWhole(request)) {
                String path = pathOf(request);
                out.write(answer(path));
                onRequest.accept(path, arrivedAt);
                filled = 0;
            }
        }
    }

    private static boolean isWhole(String request) {
        String lengthHeader = "Content-Length: ";
        int headEnd = request.indexOf("\r\n\r\n");
        int header = request.indexOf(lengthHeader);
        if (headEnd < 0 || header < 0) {
            return headEnd >= 0;
        }
        int length = Integer.parseInt(request, header + lengthHeader.length(), request.indexOf('\r', header), 10);
        return request.length() >= headEnd + 4 + length;
    }

    private static String pathOf(String request) {
        int start = request.indexOf('/');
        int end = start;
        while (request.charAt(end) != '?' && request.charAt(end) != ' ') {
            end++;
        }
        return request.substring(start, end);
    }

    private byte[] answer(String path) {
        return path.equals("/fapi/v1/time")
                ? reply("200 OK", "{\"serverTime\":" + System.currentTimeMillis() + "}")
                : replies.getOrDefault(path, NOT_FOUND);
    }

    private static byte[] reply(String status, String body) {
        return ("HTTP/1.1 " + status + "\r\nContent-Type: application/json\r\nX-MBX-USED-WEIGHT-1M: 1\r\n"
                        + "X-MBX-ORDER-COUNT-10S: 1\r\nX-MBX-ORDER-COUNT-1M: 1\r\nContent-Length: "
                        + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body)
                .getBytes(StandardCharsets.UTF_8);
    }
}
