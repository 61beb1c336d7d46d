package io.github.binancefutures.simulation.budget;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.budget.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** What is kept for getting out, and what is kept for periodic work. */
class ReserveTest extends BudgetFixture {
    @Test
    void fiveTimesTheLimitFromTwoMarketsDrawsNo429AndHoldsUpNoCancel() {
        UsdmClient usdm = warm(simulation.usdmClient().budgetWait(Duration.ofMinutes(10)));
        CoinmClient coinm =
                simulation.coinmClient().budgetWait(Duration.ofMinutes(10)).build();
        usdm.trade().placeOrder(bid("live"));
        List<CompletableFuture<Depth>> reads = new ArrayList<>(depths(usdm, 300));
        reads.addAll(times(
                300,
                i -> coinm.marketData()
                        .async()
                        .getDepth(DEPTH.toBuilder().symbol("BTCUSD_PERP").build())));
        simulation.runFor(Duration.ofSeconds(30));

        assertThat(timeOf(() -> usdm.trade().cancelOrder(cancel("live")))).isLessThan(Duration.ofMillis(25));
        simulation.runFor(Duration.ofMinutes(2));

        assertThat(succeeded(reads)).as("three windows of 2160 / 20").isBetween(3 * 107L, 3 * 108L);
        assertThat(refusals()).isEmpty();
    }

    @Test
    void withoutTheBudgetTheSameExchangeRefuses() {
        depths(simulation.usdmClient().rateBudget(BudgetSharing.OFF).build(), 122);
        simulation.runFor(Duration.ofSeconds(1));

        assertThat(refusals()).hasSize(2);
    }

    @Test
    void housekeepingLeavesTheReserveAlone() {
        UsdmClient client = warm(simulation.usdmClient());
        client.trade().placeOrder(bid("live"));

        times(130, i -> housekeeping(client));
        simulation.runFor(Duration.ofSeconds(5));

        assertThat(client.rateLimits().get(0).used()).as("95% of 2400").isBetween(2260, 2281);
        assertThat(timeOf(() -> client.trade().cancelOrder(cancel("live")))).isLessThan(Duration.ofMillis(25));
    }

    @Test
    void norDoesTheRoutineReadingOfTheClockSpendIt() {
        UsdmClient client = warm(simulation.usdmClient());
        simulation.runFor(Duration.ofMinutes(9).plusSeconds(58));
        client.marketData().getExchangeInfo();
        simulation.runFor(Duration.ofMillis(1500));
        exchange().useWeight(2300);
        client.marketData().ping();
        long readings = exchange().requestCount("getServerTime");
        simulation.runFor(Duration.ofSeconds(5));

        client.trade().cancelAllOrders(CANCEL_ALL);
        simulation.runFor(Duration.ofSeconds(1));

        assertThat(exchange().requestCount("getServerTime")).isEqualTo(readings);
    }

    @Test
    void bookedWeightIsKeptFromAGreedyReader() {
        UsdmClient client = warm(simulation.usdmClient());
        Budget budget = ClientContext.of(client).budget();
        Budget.Booking booking = budget.book(600).orElseThrow();
        List<CompletableFuture<Depth>> reads = depths(client, 108);
        simulation.runFor(Duration.ofSeconds(5));

        List<CompletableFuture<Object>> renewals = times(30, i -> housekeeping(client));
        simulation.runFor(Duration.ofSeconds(1));

        assertThat(succeeded(renewals)).isEqualTo(30);
        assertThat(succeeded(reads)).as("(2160 - 600 - a few) / 20").isEqualTo(77);
        assertThat(budget.periodicRoom()).as("80% of 2400, less 600").isEqualTo(1320);
        assertThat(budget.book(1321)).isEmpty();
        booking.close();
        booking.close();
        assertThat(budget.periodicRoom()).isEqualTo(1920);
    }

    /** Weighs 20. */
    private static CompletableFuture<Object> housekeeping(UsdmClient client) {
        ClientContext context = ClientContext.of(client);
        return Operations.GET_DEPTH
                .callAsync(context.operations(), context.housekeepingCaller(), DEPTH)
                .thenApply(depth -> depth);
    }
}
