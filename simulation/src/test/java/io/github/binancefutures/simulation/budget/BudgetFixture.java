package io.github.binancefutures.simulation.budget;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.ReceivedRequest;
import io.github.binancefutures.model.CancelAllOrdersParams;
import io.github.binancefutures.model.CancelOrderParams;
import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.GetDepthParams;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.TimeInForce;
import io.github.binancefutures.simulation.Simulation;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A simulation and the calls that the budget's tests make. The exchange allows 2400 weight a minute, and 300 orders in ten seconds. */
abstract class BudgetFixture {
    static final Instant FIRST_MINUTE = Instant.parse("2026-03-01T12:00:00Z");

    /** Weighs 20. */
    static final GetDepthParams DEPTH =
            GetDepthParams.builder().symbol("BTCUSDT").limit(1000).build();

    static final CancelAllOrdersParams CANCEL_ALL =
            CancelAllOrdersParams.builder().symbol("BTCUSDT").build();

    @RegisterExtension
    final Simulation simulation =
            Simulation.builder().seed(12).startAt(FIRST_MINUTE.plusSeconds(1)).build();

    MockExchange exchange() {
        return simulation.exchange();
    }

    /** Returns a client that has read the exchange's clock and seen its counts. */
    UsdmClient warm(ClientBuilder<UsdmClient> builder) {
        UsdmClient client = builder.build();
        client.trade().cancelAllOrders(CANCEL_ALL);
        return client;
    }

    /** Returns a bid that rests. */
    PlaceOrderParams bid(String clientId) {
        return PlaceOrderParams.builder()
                .symbol("BTCUSDT")
                .side(Side.BUY)
                .type(OrderType.LIMIT)
                .timeInForce(TimeInForce.GTC)
                .quantity(new BigDecimal("0.003"))
                .price(new BigDecimal("50000"))
                .clientOrderId(clientId)
                .build();
    }

    static PlaceOrderParams market(Side side) {
        return PlaceOrderParams.builder()
                .symbol("BTCUSDT")
                .side(side)
                .type(OrderType.MARKET)
                .quantity(new BigDecimal("0.010"))
                .reduceOnly(side.equals(Side.SELL))
                .build();
    }

    static CancelOrderParams cancel(String clientId) {
        return CancelOrderParams.builder()
                .symbol("BTCUSDT")
                .clientOrderId(clientId)
                .build();
    }

    static <T> List<CompletableFuture<T>> times(int count, IntFunction<CompletableFuture<T>> call) {
        return IntStream.range(0, count).mapToObj(call).toList();
    }

    static List<CompletableFuture<Depth>> depths(UsdmClient client, int count) {
        return times(count, i -> client.marketData().async().getDepth(DEPTH));
    }

    static long succeeded(List<? extends CompletableFuture<?>> calls) {
        return calls.stream()
                .filter(call -> call.isDone() && !call.isCompletedExceptionally())
                .count();
    }

    static Throwable failureOf(CompletableFuture<?> call) {
        return catchThrowableOfType(CompletionException.class, call::join).getCause();
    }

    Duration timeOf(Runnable call) {
        Instant start = simulation.now();
        call.run();
        return Duration.between(start, simulation.now());
    }

    /** Returns the replies that were 429 or 418. */
    List<ReceivedRequest> refusals() {
        return exchange().requests().stream()
                .filter(request -> Set.of(418, 429).contains(request.status().orElse(0)))
                .toList();
    }

    List<String> operationsAfter(int skipped) {
        return exchange().requests().stream()
                .skip(skipped)
                .map(ReceivedRequest::operationId)
                .toList();
    }
}
