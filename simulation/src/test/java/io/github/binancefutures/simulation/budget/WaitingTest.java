package io.github.binancefutures.simulation.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.Order;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import okhttp3.OkHttpClient;
import okhttp3.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every wait of a call is in one queue, which keeps to the user's patience and stands before no way out. */
class WaitingTest extends BudgetFixture {
    @ParameterizedTest
    @EnumSource(names = {"SHARED", "OFF"})
    void callbacksMayMakeBlockingCalls(BudgetSharing sharing) {
        UsdmClient client = warm(simulation.usdmClient().rateBudget(sharing));

        List<CompletableFuture<Void>> calls = times(
                400,
                i -> client.marketData()
                        .async()
                        .ping()
                        .thenRun(() -> client.marketData().ping()));
        simulation.runFor(Duration.ofSeconds(5));

        assertThat(succeeded(calls)).isEqualTo(400);
    }

    @Test
    void budgetWaitAlsoHoldsBehindSlowReads() {
        UsdmClient client = warm(simulation.usdmClient().budgetWait(Duration.ofMillis(200)));
        exchange().on("ping").times(64).latency(Duration.ofSeconds(10));
        times(64, i -> client.marketData().async().ping());

        Duration waited =
                timeOf(() -> assertThatThrownBy(() -> client.marketData().ping())
                        .isInstanceOf(NotSentException.class)
                        .hasMessageContaining("64")
                        .hasMessageContaining("budgetWait"));

        assertThat(waited).hasMillis(200);
    }

    @Test
    void aCrowdOfUnansweredOrdersStandsBeforeNoCancelAndNoClosingOrder() {
        exchange().setRateLimits(100_000, 100_000, 100_000);
        UsdmClient client =
                warm(simulation.usdmClient().rateBudget(BudgetSharing.OFF).orderWait(Duration.ofSeconds(1)));
        client.trade().placeOrder(market(Side.BUY));
        client.trade().placeOrder(bid("live"));
        exchange().on("placeOrder").times(300).latency(Duration.ofSeconds(10));
        List<CompletableFuture<Order>> crowd =
                times(320, i -> client.trade().async().placeOrder(bid("grid-" + i)));
        simulation.runFor(Duration.ofMillis(100));

        assertThat(timeOf(() -> {
                    client.trade().cancelOrder(cancel("live"));
                    client.trade().placeOrder(market(Side.SELL));
                }))
                .isLessThan(Duration.ofMillis(50));
        assertThat(failureOf(crowd.get(319)))
                .isInstanceOf(NotSentException.class)
                .hasMessageContaining("orderWait");
    }

    @Test
    void closingFailsEveryWaitingCallThoughTheirCallbacksWaitForEachOther() {
        exchange().useWeight(2200);
        UsdmClient client = warm(simulation.usdmClient());
        List<CompletableFuture<Depth>> reads = depths(client, 500);
        CompletableFuture<?> last = reads.get(499).exceptionally(failure -> null);
        times(5, i -> reads.get(i).whenComplete((depth, failure) -> last.join()));

        client.close();

        assertThat(reads).allMatch(CompletableFuture::isCompletedExceptionally);
        assertThat(failureOf(reads.get(499))).isInstanceOf(NotSentException.class);
        assertThat(exchange().requestCount("getDepth")).isZero();
    }

    @Test
    void anOrderThatWaitedThroughAPauseOfTheProcessIsNotSent() {
        exchange().setRateLimits(2400, 1200, 10);
        UsdmClient client = warm(simulation.usdmClient());
        client.marketData().getExchangeInfo();
        IntStream.range(0, 9).forEach(i -> client.trade().placeOrder(bid("grid-" + i)));
        simulation.runFor(Duration.ofMillis(8400));
        CompletableFuture<Order> order = client.trade().async().placeOrder(bid("stale"));
        assertThat(order).isNotDone();

        simulation.machine(client).pause(Duration.ofSeconds(40));

        assertThat(failureOf(order)).isInstanceOf(NotSentException.class);
    }

    @Test
    void whateverAnInterceptorThrowsAfterSendingIsAnUnknownOutcome() {
        OkHttpClient faulty = new OkHttpClient.Builder()
                .addInterceptor(chain -> {
                    Response response = chain.proceed(chain.request());
                    if (chain.request().method().equals("POST")) {
                        response.close();
                        throw new NoClassDefFoundError("a metrics library");
                    }
                    return response;
                })
                .build();
        UsdmClient client = warm(simulation.usdmClient().httpClient(faulty));

        assertThatThrownBy(() -> client.trade().placeOrder(bid("blocking")))
                .isInstanceOf(OutcomeUnknownException.class);
        assertThat(failureOf(client.trade().async().placeOrder(bid("async"))))
                .isInstanceOf(OutcomeUnknownException.class);
    }
}
