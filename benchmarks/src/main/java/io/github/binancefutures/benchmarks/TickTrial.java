package io.github.binancefutures.benchmarks;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.benchmarks.Readings.Measure;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.internal.rest.NoDelaySockets;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.net.SocketFactory;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;

/**
 * Tick to order: from when a depth frame is due until the first byte of the order that answers it has reached the server.
 *
 * <p>Frames are due at a fixed rate, whether or not the client keeps up. A pause therefore counts for every frame that it
 * delays, and not just for one.
 */
final class TickTrial implements Trial {
    private static final long PERIOD_NANOS = 1_000_000;

    /** After an idle spell, these wake the processors' caches and are not counted. */
    private static final int LEAD_IN = 20;

    private static final int WARM_UP_BURST = 50;

    /** Every view must give an order, so none may be dropped for a later one. */
    private static final int QUEUE = 8000;

    private static final String FIXED_REQUEST = """
            {"id":"1","method":"order.place","params":{"apiKey":"%s","newClientOrderId":"%s","price":"7.6110",\
            "quantity":"0.010","side":"BUY","signature":"%s","symbol":"BTCUSDT","timeInForce":"GTC",\
            "timestamp":1795208035520,"type":"LIMIT"}}""".formatted("k".repeat(64), "c".repeat(26), "0".repeat(64));

    private final Ticks ticks = new Ticks();
    private final CannedStreams feed = new CannedStreams();
    private final OrderDesk desk = new OrderDesk(ticks.snapshot);
    private final Runnable closeClient;

    TickTrial(String side, boolean byWebSocketApi) throws IOException {
        closeClient = side.equals("sdk") ? sdk(byWebSocketApi) : bare(byWebSocketApi);
    }

    /** In bursts at first, since the JIT counts calls and not seconds. The measured pace takes other branches, so it ends with that. */
    @Override
    public void warmUp(Duration length) throws InterruptedException {
        long end = System.nanoTime() + length.toNanos() * 2 / 3;
        do {
            play(WARM_UP_BURST, 0);
            play(LEAD_IN, PERIOD_NANOS / 4);
        } while (System.nanoTime() - end < 0);
        turn(length.dividedBy(3), new Readings());
    }

    @Override
    public void turn(Duration length, Readings readings) throws InterruptedException {
        long[] delays = play(LEAD_IN + (int) Math.max(1, length.toNanos() / PERIOD_NANOS), PERIOD_NANOS);
        for (int i = LEAD_IN; i < delays.length; i++) {
            readings.add(Measure.TIME, delays[i]);
        }
    }

    @Override
    public void close() throws IOException {
        closeClient.run();
        feed.close();
        desk.close();
    }

    private long[] play(int count, long period) throws InterruptedException {
        CannedSocket socket = feed.subscriberOf(Ticks.STREAM);
        List<byte[]> frames = Stream.generate(ticks::next).limit(count).toList();
        long start = System.nanoTime() + period;
        for (int i = 0; i < count; i++) {
            Waits.untilExactly(start + i * period);
            socket.write(frames.get(i));
        }
        long[] delays = new long[count];
        for (int i = 0; i < count; i++) {
            delays[i] = desk.nextArrival() - (start + i * period);
            if (delays[i] <= 0) {
                throw new IllegalStateException("An order came before its frame, so there are more orders than frames");
            }
        }
        return delays;
    }

    private Runnable sdk(boolean byWebSocketApi) {
        var builder = UsdmClient.builder()
                .restUrl(desk.restUrl())
                .streamUrl(feed.url())
                .credentials(OrderSender.KEYS);
        UsdmClient client = (byWebSocketApi
                        ? builder.webSocketApiUrl(desk.webSocketApiUrl()).useWebSocketApi(true)
                        : builder)
                .build();
        client.marketData().getExchangeInfo();
        OrderBook book = client.orderBook(Ticks.SYMBOL);
        feed.subscriberOf(Ticks.STREAM).write(ticks.next());
        long joinedAt = book.awaitSync(Duration.ofMinutes(1)).lastUpdateId();
        book.updates().whenSlow(SlowConsumerPolicy.reportGap(QUEUE)).subscribe(view -> {
            if (view.lastUpdateId() > joinedAt) {
                client.trade()
                        .placeOrder(
                                OrderSender.buyAt(view.bestBid().orElseThrow().price()));
            }
        });
        return client::close;
    }

    /** Reads nothing of the frame, keeps no book and signs nothing. */
    private Runnable bare(boolean byWebSocketApi) {
        OkHttpClient http = new OkHttpClient();
        if (!byWebSocketApi) {
            Callable<Object> order = OrderSender.bare(desk.restUrl());
            return feed.subscribeBare(http, Ticks.STREAM, frame -> order.call())::cancel;
        }
        // Without this, OkHttp leaves Nagle's algorithm on, and a frame could wait for the answer to the one before.
        WebSocket orders = http.newBuilder()
                .socketFactory(new NoDelaySockets(SocketFactory.getDefault()))
                .build()
                .newWebSocket(new Request.Builder().url(desk.webSocketApiUrl()).build(), new WebSocketListener() {});
        WebSocket depth = feed.subscribeBare(http, Ticks.STREAM, frame -> orders.send(FIXED_REQUEST));
        return () -> {
            depth.cancel();
            orders.cancel();
        };
    }
}
