package io.github.binancefutures.conformance.websocketapi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.conformance.RawServer;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.signing.Credentials;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;

/** A listening port, a clock that only the test moves, and a client that knows no other address. */
@Timeout(60)
abstract class ScriptedSockets {
    static final String KEY = "the-api-key";
    static final String SECRET = "the-secret";
    static final Instant START = Instant.ofEpochMilli(1_760_000_005_000L);
    static final String PRICES = "[{\"symbol\":\"BTCUSDT\",\"price\":\"65000.10\",\"time\":1}]";

    final AtomicReference<Instant> now = new AtomicReference<>(START);
    private final InstantSource clock = now::get;
    private final BlockingQueue<RawServer.Peer> connections = new LinkedBlockingQueue<>();
    final RawServer server = RawServer.handingOver(connections::add);
    UsdmClient client;

    @AfterEach
    void closeAll() {
        server.close();
        if (client != null) {
            client.close();
        }
    }

    ClientBuilder<UsdmClient> builder() {
        return UsdmClient.builder()
                .webSocketApiUrl(server.url("ws") + "/ws-fapi/v1")
                .credentials(Credentials.hmac(KEY, SECRET))
                .rateBudget(BudgetSharing.PRIVATE)
                .readRetries(0)
                .clock(clock);
    }

    /** Returns the next connection, before anything is read from it. */
    ApiPeer accept() throws IOException {
        return new ApiPeer(
                await().pollDelay(Duration.ZERO)
                        .pollInterval(Duration.ofMillis(2))
                        .atMost(Duration.ofSeconds(20))
                        .until(connections::poll, Objects::nonNull),
                clock);
    }

    /** Returns the next connection, whose handshake awaits an answer. */
    ApiPeer knock() throws IOException {
        ApiPeer peer = accept();
        peer.readHead();
        return peer;
    }

    /** Builds the client, and returns its connection after one order has gone well on it. */
    ApiPeer connect(ClientBuilder<UsdmClient> builder) throws Exception {
        client = builder.build();
        CompletableFuture<Order> first = place("first");
        ApiPeer peer = knock().upgrade();
        peer.acknowledge(peer.request());
        first.get();
        return peer;
    }

    /** Returns once the client knows that the connection is gone. */
    OutcomeUnknownException cutWithAnOrderInFlight(ApiPeer peer) throws Exception {
        CompletableFuture<Order> order = place("cut");
        peer.request();
        peer.close();
        return failureOf(order, OutcomeUnknownException.class);
    }

    void assertNobodyConnects() throws InterruptedException {
        assertThat(connections.poll(200, TimeUnit.MILLISECONDS)).isNull();
    }

    void advance(Duration time) {
        now.updateAndGet(instant -> instant.plus(time));
    }

    CompletableFuture<Order> place(String clientId) {
        return client.trade().async().placeOrder(order(clientId).build());
    }

    static PlaceOrderParams.Builder order(String clientId) {
        return PlaceOrderParams.builder()
                .symbol("BTCUSDT")
                .side(Side.BUY)
                .type(OrderType.LIMIT)
                .timeInForce(TimeInForce.GTC)
                .quantity(new BigDecimal("0.010"))
                .price(new BigDecimal("64000.10"))
                .clientOrderId(clientId);
    }

    static <T extends Throwable> T failureOf(CompletableFuture<?> call, Class<T> type) throws Exception {
        Throwable failure = call.handle((result, thrown) -> thrown).get();
        assertThat(failure).isInstanceOf(type);
        return type.cast(failure);
    }

    int used(String limit, Duration window) {
        return ClientContext.of(client).budget().usage().stream()
                .filter(usage -> usage.name().equals(limit) && usage.window().equals(window))
                .mapToInt(LimitUsage::used)
                .sum();
    }
}
