package io.github.binancefutures.simulation.budget;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.ModifyOrderParams;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.NotSentException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Requests travel side by side, with latencies that differ, and must still arrive in an order that means what the user meant. */
class CallOrderTest extends BudgetFixture {
    @ParameterizedTest
    @CsvSource({"SHARED,false,0", "SHARED,false,4", "OFF,false,0", "OFF,false,4", "SHARED,true,4", "OFF,true,4"})
    void noEarlierOrderArrivesAfterCancelAll(BudgetSharing sharing, boolean socket, int millisLater) {
        UsdmClient client = warm(simulation.usdmClient().rateBudget(sharing).useWebSocketApi(socket));
        client.trade().placeOrder(bid("first"));
        List<CompletableFuture<Order>> orders =
                times(199, i -> client.trade().async().placeOrder(bid("grid-" + i)));
        simulation.runFor(Duration.ofMillis(millisLater));

        client.trade().cancelAllOrders(CANCEL_ALL);
        simulation.runFor(Duration.ofSeconds(20));

        assertThat(exchange().lastRequest().operationId()).isEqualTo("cancelAllOrders");
        assertThat(client.trade().listOpenOrders()).isEmpty();
        assertThat(exchange().requestCount("placeOrder")).isEqualTo(1 + succeeded(orders));
        assertThat(orders.stream().filter(CompletableFuture::isCompletedExceptionally))
                .allMatch(order -> failureOf(order) instanceof NotSentException);
    }

    @Test
    void cancelAllWithdrawsOrdersThatAreStillConnecting() {
        UsdmClient client = warm(simulation.usdmClient());
        simulation.runFor(Duration.ofSeconds(55));
        simulation.machine(client).partition(Duration.ofSeconds(3));
        List<CompletableFuture<Order>> orders =
                times(20, i -> client.trade().async().placeOrder(bid("grid-" + i)));
        simulation.runFor(Duration.ofMillis(1500));

        client.trade().cancelAllOrders(CANCEL_ALL);

        assertThat(orders).allMatch(order -> failureOf(order) instanceof NotSentException);
        assertThat(exchange().requestCount("placeOrder")).isZero();
    }

    @ParameterizedTest
    @EnumSource(BudgetSharing.class)
    void placingModifyingCancellingAndPlacingAgainArriveInThatOrder(BudgetSharing sharing) {
        UsdmClient client = warm(simulation.usdmClient().rateBudget(sharing));
        List<CompletableFuture<?>> calls = new ArrayList<>();

        for (int i = 0; i < 20; i++) {
            calls.add(client.trade().async().placeOrder(bid("grid-" + i)));
            calls.add(client.trade().async().modifyOrder(modification("grid-" + i)));
            calls.add(client.trade().async().cancelOrder(cancel("grid-" + i)));
            calls.add(client.trade().async().placeOrder(bid("grid-" + i)));
        }
        simulation.runFor(Duration.ofSeconds(1));

        assertThat(succeeded(calls)).isEqualTo(80);
        assertThat(client.trade().listOpenOrders()).hasSize(20);
    }

    @Test
    void ordersMadeAfterCancelAllSurviveIt() {
        UsdmClient client = warm(simulation.usdmClient());
        exchange().on("placeOrder").latency(Duration.ofMillis(300));
        var unusedOld = client.trade().async().placeOrder(bid("old"));
        simulation.runFor(Duration.ofMillis(50));

        var unusedCancel = client.trade().async().cancelAllOrders(CANCEL_ALL);
        client.trade().placeOrder(bid("new"));
        simulation.runFor(Duration.ofSeconds(1));

        assertThat(client.trade().listOpenOrders())
                .extracting(Order::clientOrderId)
                .containsExactly("new");
    }

    @Test
    void cancelAllDoesNotWithdrawAnOrderThatClosesAPosition() {
        UsdmClient client = simulation.usdmClient().build();
        warm(simulation.usdmClient()).trade().placeOrder(market(Side.BUY));

        CompletableFuture<Order> closing = client.trade().async().placeOrder(market(Side.SELL));
        client.trade().cancelAllOrders(CANCEL_ALL);

        assertThat(closing.join().reduceOnly()).isTrue();
    }

    @Test
    void aCancelDoesNotWaitOutAModificationThatWaitsForTheBudget() {
        exchange().setRateLimits(2400, 10, 300);
        UsdmClient client = warm(simulation.usdmClient().orderWait(Duration.ofSeconds(70)));
        client.marketData().getExchangeInfo();
        IntStream.range(0, 9).forEach(i -> client.trade().placeOrder(bid("grid-" + i)));
        CompletableFuture<Order> modified = client.trade().async().modifyOrder(modification("grid-0"));

        assertThat(timeOf(() -> client.trade().cancelOrder(cancel("grid-0")))).isLessThan(Duration.ofMillis(1100));
        assertThat(failureOf(modified)).isInstanceOf(NotSentException.class);
    }

    @Test
    void aCancelFollowsAnUnansweredOrderAfterASecond() {
        UsdmClient client = warm(simulation.usdmClient());
        exchange().on("placeOrder").latency(Duration.ofSeconds(10));
        var unusedOrder = client.trade().async().placeOrder(bid("slow"));

        assertThat(timeOf(() -> client.trade().cancelOrder(cancel("slow"))))
                .isBetween(Duration.ofSeconds(1), Duration.ofMillis(1100));
    }

    @Test
    void anOrderWhoseStampWasRefusedIsNotSentAgainAfterCancelAll() {
        UsdmClient client = warm(simulation.usdmClient());
        exchange().skewClock(Duration.ofSeconds(20));
        exchange().on("getServerTime").latency(Duration.ofMillis(400));
        CompletableFuture<Order> order = client.trade().async().placeOrder(bid("late"));
        simulation.runFor(Duration.ofMillis(1));

        client.trade().cancelAllOrders(CANCEL_ALL);

        assertThat(failureOf(order)).isInstanceOf(NotSentException.class);
        assertThat(exchange().requestCount("placeOrder")).isEqualTo(1);
    }

    private static ModifyOrderParams modification(String clientId) {
        return ModifyOrderParams.builder()
                .symbol("BTCUSDT")
                .clientOrderId(clientId)
                .side(Side.BUY)
                .quantity(new BigDecimal("0.004"))
                .price(new BigDecimal("50001"))
                .build();
    }
}
