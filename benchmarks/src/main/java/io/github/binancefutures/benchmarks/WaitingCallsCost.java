package io.github.binancefutures.benchmarks;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.CancelOrderParams;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.signing.Credentials;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Measures the process's CPU time for queueing calls behind a full budget and then closing the client, at two sizes. */
final class WaitingCallsCost {
    private static final int FEW = 4_000;
    private static final int MANY = 40_000;
    private static final int ROUNDS = 5;
    private static final String TINY_LIMITS = """
            {"rateLimits":[
            {"rateLimitType":"REQUEST_WEIGHT","interval":"MINUTE","intervalNum":1,"limit":1},
            {"rateLimitType":"ORDERS","interval":"MINUTE","intervalNum":1,"limit":1}]}""";

    private WaitingCallsCost() {}

    private record Cost(long cpuMillis, long threadsStarted) {}

    public static void main(String[] arguments) throws IOException {
        try (CannedServer server = new CannedServer(Map.of("/fapi/v1/exchangeInfo", TINY_LIMITS))) {
            measure(server, MANY, 1);
            // Both sizes make the same number of calls, so that the clock's coarse steps and the collector meet them
            // alike.
            Cost few = measure(server, FEW, ROUNDS * MANY / FEW);
            Cost many = measure(server, MANY, ROUNDS);
            System.out.printf(
                    Locale.ROOT,
                    "%,d waiting calls: %d ms of CPU, %d threads. %,d: %d ms, %d threads. Ratio %.1f%n",
                    FEW,
                    few.cpuMillis,
                    few.threadsStarted,
                    MANY,
                    many.cpuMillis,
                    many.threadsStarted,
                    (double) many.cpuMillis / few.cpuMillis);
        }
    }

    /** Returns the mean cost of a round. */
    private static Cost measure(CannedServer server, int calls, int rounds) {
        Duration cpu = cpuTime();
        long threads = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        for (int round = 0; round < rounds; round++) {
            queueAndClose(server, calls);
        }
        return new Cost(
                cpuTime().minus(cpu).toMillis() / rounds,
                (ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - threads) / rounds);
    }

    /** Reads, orders and the cancels of those orders, in equal parts. The clock stands still, so the window never ends. */
    private static void queueAndClose(CannedServer server, int calls) {
        List<CompletableFuture<?>> waiting = new ArrayList<>();
        try (UsdmClient client = UsdmClient.builder()
                .restUrl(server.url())
                .credentials(Credentials.hmac("key", "secret"))
                .clock(InstantSource.fixed(Instant.now()))
                .orderWait(Duration.ofSeconds(70))
                .build()) {
            client.marketData().getExchangeInfo();
            for (int i = 0; i < calls; i++) {
                String id = "grid-" + i / 3;
                waiting.add(
                        switch (i % 3) {
                            case 0 -> client.marketData().async().ping();
                            case 1 ->
                                client.trade()
                                        .async()
                                        .placeOrder(PlaceOrderParams.builder()
                                                .symbol("BTCUSDT")
                                                .side(Side.BUY)
                                                .type(OrderType.MARKET)
                                                .quantity(BigDecimal.ONE)
                                                .clientOrderId(id)
                                                .build());
                            default ->
                                client.trade()
                                        .async()
                                        .cancelOrder(CancelOrderParams.builder()
                                                .symbol("BTCUSDT")
                                                .clientOrderId(id)
                                                .build());
                        });
            }
            if (waiting.stream().filter(CompletableFuture::isDone).count() > calls / 100) {
                throw new IllegalStateException("The calls did not wait.");
            }
        }
        CompletableFuture.allOf(waiting.toArray(CompletableFuture<?>[]::new))
                .exceptionally(closed -> null)
                .join();
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
    }
}
