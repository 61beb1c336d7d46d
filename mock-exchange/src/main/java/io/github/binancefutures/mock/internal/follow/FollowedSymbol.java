package io.github.binancefutures.mock.internal.follow;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.spec.Upstream;
import io.github.binancefutures.mock.internal.stream.Streams;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** One symbol whose prices come from an upstream, through lost connections, until it is stopped. */
final class FollowedSymbol {
    /** Each interval is drawn from the coarsest of these that divides it. */
    private static final List<String> WARM_UP_INTERVALS = List.of("1m", "5m", "15m", "1h", "4h", "1d");

    private static final int WARM_UP_CANDLES = 1000;
    private static final int BOOK_LEVELS = 20;
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 30_000;

    private final Surroundings around;
    private final Upstream upstream;
    private final String symbol;
    private final PublicData data;
    private final UpstreamPrices prices;

    // Guarded by the venue, so that nothing reaches the market after a stop or a loss.
    private List<UpstreamSocket> sockets = List.of();
    private Object attempt = new Object();
    private boolean stopped;
    private long pauseMillis = FIRST_PAUSE_MILLIS;
    private long connectedAt;

    /** What all followed symbols share. */
    record Surroundings(Venue venue, HttpClient http, ScheduledExecutorService timer, Consumer<String> notices) {}

    FollowedSymbol(Surroundings around, Upstream upstream, String symbol) {
        this.around = around;
        this.upstream = upstream;
        this.symbol = symbol;
        data = new PublicData(around.http(), upstream);
        prices = new UpstreamPrices(around.venue().control(), symbol);
    }

    /** Loads the past and the present, and connects. */
    CompletableFuture<Void> start(FillRules rules) {
        Map<String, CompletableFuture<JsonNode>> past = new LinkedHashMap<>();
        WARM_UP_INTERVALS.forEach(interval ->
                past.put(interval, get("listKlines", "&interval=" + interval + "&limit=" + WARM_UP_CANDLES)));
        return CompletableFuture.allOf(past.values().toArray(CompletableFuture<?>[]::new))
                .thenRun(() -> unlessStopped(() -> {
                    around.venue().control().follow(symbol, rules);
                    past.forEach((interval, rows) -> prices.loadKlines(interval, rows.join()));
                }))
                .thenCompose(loaded -> connect());
    }

    void probe() {
        unlessStopped(() -> sockets.forEach(UpstreamSocket::probe));
    }

    void stop() {
        synchronized (around.venue()) {
            stopped = true;
            disconnect();
        }
    }

    private CompletableFuture<Void> connect() {
        return get("getDepth", "&limit=" + BOOK_LEVELS)
                .thenCombine(get("listMarkPrices", ""), (book, marks) -> {
                    synchronized (around.venue()) {
                        return stopped
                                ? List.<UpstreamSocket>of()
                                : open(book, marks.isArray() ? marks.path(0) : marks);
                    }
                })
                .thenCompose(opening -> CompletableFuture.allOf(
                        opening.stream().map(UpstreamSocket::opened).toArray(CompletableFuture<?>[]::new)))
                .thenRun(() -> unlessStopped(() -> {
                    Object current = attempt;
                    connectedAt = System.nanoTime();
                    for (UpstreamSocket socket : sockets) {
                        var unused = socket.ended().thenAccept(reason -> during(current, () -> onLost(reason)));
                    }
                }));
    }

    private List<UpstreamSocket> open(JsonNode book, JsonNode mark) {
        prices.setBook(book.path("bids"), book.path("asks"));
        prices.setMark(mark.path("markPrice"), mark.path("indexPrice"), mark.path("lastFundingRate"));
        Object current = attempt;
        String name = URLEncoder.encode(symbol.toLowerCase(Locale.ROOT), UTF_8);
        Map<String, StringJoiner> byRoute = new LinkedHashMap<>();
        for (String stream : List.of("@depth" + BOOK_LEVELS + "@100ms", "@aggTrade", "@markPrice@1s")) {
            byRoute.computeIfAbsent(Streams.routeOf(upstream.market(), name + stream), route -> new StringJoiner("/"))
                    .add(name + stream);
        }
        sockets = byRoute.entrySet().stream()
                .map(route -> new UpstreamSocket(
                        around.http(),
                        URI.create(upstream.streamUrl() + route.getKey() + "/stream?streams=" + route.getValue()),
                        event -> during(current, () -> prices.onEvent(event))))
                .toList();
        return sockets;
    }

    private void onLost(String reason) {
        around.notices()
                .accept("The upstream of " + symbol + " is lost: " + reason
                        + ". Until it is back, the book is empty and no order fills.");
        if (System.nanoTime() - connectedAt > TimeUnit.MILLISECONDS.toNanos(LONGEST_PAUSE_MILLIS)) {
            pauseMillis = FIRST_PAUSE_MILLIS;
        }
        retryLater();
    }

    private void retryLater() {
        disconnect();
        prices.emptyBook();
        var unused = around.timer().schedule(this::reconnect, pauseMillis, TimeUnit.MILLISECONDS);
        pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
    }

    private void reconnect() {
        var unused = connect()
                .whenComplete((connected, failure) -> unlessStopped(() -> {
                    if (failure != null) {
                        retryLater();
                    } else {
                        around.notices()
                                .accept("The upstream of " + symbol
                                        + " is back. Its candles lack the trades in between.");
                    }
                }));
    }

    private void disconnect() {
        attempt = new Object();
        sockets.forEach(socket -> socket.end("it is no longer needed"));
        sockets = List.of();
    }

    private CompletableFuture<JsonNode> get(String operationId, String moreParameters) {
        return data.get(operationId, "symbol=" + URLEncoder.encode(symbol, UTF_8) + moreParameters);
    }

    private void during(Object ofAttempt, Runnable work) {
        unlessStopped(() -> {
            if (attempt.equals(ofAttempt)) {
                work.run();
            }
        });
    }

    private void unlessStopped(Runnable work) {
        synchronized (around.venue()) {
            if (!stopped) {
                work.run();
            }
        }
    }
}
