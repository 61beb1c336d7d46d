package io.github.binancefutures.micrometer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.OrderRequest;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ClientMetricsTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration ONE_WAY = Duration.ofMillis(40);
    private static final OrderRequest BUY = OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.01"));

    @RegisterExtension
    final Simulation simulation = Simulation.builder().latency(ONE_WAY, ONE_WAY).build();

    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final ClientMetrics metrics = new ClientMetrics(registry, "main");
    private UsdmClient client;

    @BeforeEach
    void connect() {
        client = metrics.watch(simulation.usdmClient().listener(metrics).build());
    }

    @Test
    void ordersShowAsLatencyOutcomesAndBudgetThatEmptiesWithItsWindow() {
        client.trading().place(BUY);
        simulation.exchange().on("placeOrder").refuse(-2019);
        client.trading().place(BUY);

        var accepted = registry.get("binance.requests")
                .tags("client", "main", "operation", "placeOrder", "status", "200")
                .timer();
        assertThat(accepted.count()).isOne();
        assertThat(accepted.totalTime(TimeUnit.MILLISECONDS)).isCloseTo(80, within(2.0));
        assertThat(count("binance.outcomes", "call", "place", "outcome", "done"))
                .isOne();
        assertThat(count("binance.outcomes", "call", "place", "outcome", "not_done"))
                .isOne();
        assertThat(count("binance.outcomes", "call", "place", "outcome", "unknown"))
                .isZero();
        assertThat(gauge("binance.budget.used", "limit", "orders", "window", "60s"))
                .isBetween(1.0, 2.0);
        assertThat(gauge("binance.budget.limit", "limit", "weight")).isEqualTo(2400);

        simulation.runFor(Duration.ofMinutes(2));
        assertThat(gauge("binance.budget.used", "limit", "orders", "window", "60s"))
                .isZero();
    }

    @Test
    void anOutageShowsInSyncStateReconnectsAndGaps() {
        OrderBook book = client.orderBook("BTCUSDT");
        book.awaitSync(PATIENCE);
        client.trading().track();
        assertThat(gauge("binance.sync.in", "part", "book")).isOne();
        assertThat(gauge("binance.sync.in", "part", "tracker")).isOne();

        simulation.machine(client).partition(Duration.ofSeconds(50));
        simulation.runFor(Duration.ofSeconds(45));
        assertThat(List.of("stream", "book", "tracker"))
                .allSatisfy(part ->
                        assertThat(gauge("binance.sync.out", "part", part)).isOne());
        simulation.runFor(Duration.ofMinutes(1));
        book.close();

        assertThat(List.of("stream", "book", "tracker"))
                .allSatisfy(part ->
                        assertThat(gauge("binance.sync.out", "part", part)).isZero());
        assertThat(gauge("binance.sync.in", "part", "book")).isZero();
        assertThat(count("binance.gaps", "stream", "depth")).isOne();
        assertThat(count("binance.gaps", "stream", "userData")).isOne();
        assertThat(registry.get("binance.reconnects").counters()).hasSize(2).allMatch(counter -> counter.count() > 0);
    }

    @Test
    void eventLagIsTheTimeOnTheWayAlthoughTheClocksDiffer() {
        simulation.exchange().skewClock(Duration.ofSeconds(3));
        client.trading().place(BUY);
        assertThat(gauge("binance.event.lag")).isNaN();

        client.streams().aggregateTrades("BTCUSDT", trade -> {}).awaitLive(PATIENCE);
        client.trading().place(BUY);
        simulation.runFor(Duration.ofSeconds(1));

        assertThat(gauge("binance.clock.offset")).isCloseTo(3, within(0.1));
        assertThat(gauge("binance.event.lag") - (gauge("binance.clock.offset") - 3))
                .isCloseTo(0.040, within(0.005));
    }

    @Test
    void theQueueOfAListenerThatIsStuckKeepsGrowing() {
        CompletableFuture<?> release = ClientContext.of(client).platform().newFuture();
        client.streams().aggregateTrades("BTCUSDT", trade -> release.join()).awaitLive(PATIENCE);

        for (int order = 0; order < 4; order++) {
            client.trading().place(BUY);
            simulation.runFor(Duration.ofSeconds(1));
        }

        assertThat(gauge("binance.queue.depth")).isEqualTo(3);
        release.complete(null);
    }

    @Test
    void aBanCountsDown() {
        simulation.exchange().on("ping").ban(Duration.ofMinutes(2));
        assertThatThrownBy(() -> client.marketData().ping()).isInstanceOf(RateLimitException.class);

        simulation.runFor(Duration.ofSeconds(20));
        assertThat(gauge("binance.ban.remaining")).isCloseTo(100, within(2.0));
        simulation.runFor(Duration.ofMinutes(2));
        assertThat(gauge("binance.ban.remaining")).isZero();
    }

    @Test
    void theStoreHasAGaugeOnceItHasBeenHeardOf() {
        assertThat(registry.find("binance.budget.store.up").gauge()).isNull();
        metrics.onBudgetStore(true);
        assertThat(gauge("binance.budget.store.up")).isOne();
        metrics.onBudgetStore(false);
        assertThat(gauge("binance.budget.store.up")).isZero();
    }

    @Test
    void tagsStayFewWhateverStreamsAndCallsAreNamed() {
        for (int i = 0; i < 1000; i++) {
            metrics.onGap("coin" + i + "usdt@depth@100ms");
            metrics.onGap("x@"
                    + Integer.toString(i)
                            .chars()
                            .mapToObj(digit -> Character.toString(digit + 'a' - '0'))
                            .collect(Collectors.joining()));
            metrics.onBudgetWait("GET /v1/thing/" + i, Duration.ofSeconds(1));
        }

        assertThat(count("binance.gaps", "stream", "depth")).isEqualTo(1000);
        assertThat(registry.get("binance.gaps").counters()).hasSize(41);
        assertThat(registry.get("binance.budget.waits")
                        .tag("operation", "other")
                        .timer()
                        .totalTime(TimeUnit.SECONDS))
                .isEqualTo(800);
    }

    @Test
    void closingFreesTheNameAndASecondClientIsRefused() {
        client.marketData().ping();
        assertThatThrownBy(() -> metrics.watch(simulation.coinmClient().build()))
                .hasMessageContaining("of its own");

        metrics.close();

        assertThat(registry.getMeters()).isEmpty();
    }

    private double gauge(String name, String... tags) {
        return registry.get(name).tags(tags).gauge().value();
    }

    private double count(String name, String... tags) {
        return registry.get(name).tags(tags).counter().count();
    }
}
