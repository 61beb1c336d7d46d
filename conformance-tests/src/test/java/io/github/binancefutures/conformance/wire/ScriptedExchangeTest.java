package io.github.binancefutures.conformance.wire;

import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.signing.Credentials;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;

/** Gives a test a scripted server, a clock that moves only when told, and clients that are closed afterwards. */
abstract class ScriptedExchangeTest {
    static final Instant START = Instant.parse("2026-03-01T12:00:01Z");
    static final String SECRET = "test-secret-that-must-never-show";
    static final String ORDER = "{\"orderId\":8389765600000000229,\"symbol\":\"BTCUSDT\",\"status\":\"NEW\"}";
    static final PlaceOrderParams BUY = PlaceOrderParams.builder()
            .symbol("BTCUSDT")
            .side(Side.BUY)
            .type(OrderType.LIMIT)
            .timeInForce(TimeInForce.GTC)
            .quantity(new BigDecimal("0.010"))
            .price(new BigDecimal("64000.10"))
            .build();

    private final AtomicReference<Instant> now = new AtomicReference<>(START);
    private final List<FuturesClient> clients = new ArrayList<>();
    final InstantSource clock = now::get;
    final RestScript server = new RestScript(clock);

    UsdmClient client() {
        return client(builder -> builder);
    }

    UsdmClient client(UnaryOperator<ClientBuilder<UsdmClient>> options) {
        return open(options.apply(configure(UsdmClient.builder())));
    }

    <C extends FuturesClient> ClientBuilder<C> configure(ClientBuilder<C> builder) {
        return builder.restUrl(server.url())
                .credentials(Credentials.hmac("test-key", SECRET))
                .clock(clock);
    }

    <C extends FuturesClient> C open(ClientBuilder<C> builder) {
        C client = builder.build();
        clients.add(client);
        return client;
    }

    void advance(Duration step) {
        now.updateAndGet(time -> time.plus(step));
    }

    void awaitRequests(int count) {
        await().pollInterval(Duration.ofMillis(5)).until(() -> server.received().size() >= count);
    }

    /** Moves the clock in small steps until a call that is backing off has ended. */
    <T> T advancingUntilDone(CompletableFuture<T> call) {
        await().pollInterval(Duration.ofMillis(5)).until(() -> {
            advance(Duration.ofMillis(100));
            return call.isDone();
        });
        return call.join();
    }

    static Throwable failureOf(CompletableFuture<?> call) {
        await().pollInterval(Duration.ofMillis(5)).until(call::isDone);
        return catchThrowableOfType(CompletionException.class, call::join).getCause();
    }

    @AfterEach
    void closeEverything() throws IOException {
        clients.forEach(FuturesClient::close);
        server.close();
    }
}
