package io.github.binancefutures.benchmarks;

import java.io.IOException;
import java.net.Socket;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** Takes orders by REST and by the WebSocket API, answers with fixed bytes, and notes when the first byte of each came. */
final class OrderDesk implements AutoCloseable {
    private static final String ORDER_PATH = "/fapi/v1/order";
    private static final String ID = "{\"id\":\"";
    private static final String USAGE = """
            [{"rateLimitType":"REQUEST_WEIGHT","interval":"MINUTE","intervalNum":1,"limit":1000000000,"count":1},\
            {"rateLimitType":"ORDERS","interval":"SECOND","intervalNum":10,"limit":1000000000,"count":1},\
            {"rateLimitType":"ORDERS","interval":"MINUTE","intervalNum":1,"limit":1000000000,"count":1}]""";

    private final BlockingQueue<Long> arrivals = new LinkedBlockingQueue<>();
    private final String reply = OrderSender.recordedReply();
    private final CannedServer rest;
    private final LoopbackServer webSocketApi;

    OrderDesk(String snapshot) throws IOException {
        rest = new CannedServer(
                Map.of(ORDER_PATH, reply, "/fapi/v1/exchangeInfo", OrderSender.HIGH_LIMITS, "/fapi/v1/depth", snapshot),
                (path, arrivedAt) -> {
                    if (path.equals(ORDER_PATH)) {
                        arrivals.add(arrivedAt);
                    }
                });
        webSocketApi = new LoopbackServer(this::serve);
    }

    String restUrl() {
        return rest.url();
    }

    String webSocketApiUrl() {
        return webSocketApi.url("ws");
    }

    /** Waits for the next order, and returns the {@code System.nanoTime()} of its first byte. */
    long nextArrival() throws InterruptedException {
        Long arrivedAt = arrivals.poll(1, TimeUnit.MINUTES);
        if (arrivedAt == null) {
            throw new IllegalStateException("A frame was not answered with an order");
        }
        return arrivedAt;
    }

    @Override
    public void close() throws IOException {
        rest.close();
        webSocketApi.close();
    }

    private void serve(Socket connection) throws IOException {
        CannedSocket socket = new CannedSocket(connection);
        for (CannedSocket.Message message; (message = socket.read()) != null; ) {
            String request = message.text();
            String id = request.substring(ID.length(), request.indexOf('"', ID.length()));
            socket.write(CannedSocket.frame(
                    ID + id + "\",\"status\":200,\"result\":" + reply + ",\"rateLimits\":" + USAGE + "}"));
            if (request.contains("\"order.place\"")) {
                arrivals.add(message.arrivedAt());
            }
        }
    }
}
