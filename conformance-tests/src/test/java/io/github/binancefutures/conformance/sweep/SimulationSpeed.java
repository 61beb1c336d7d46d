package io.github.binancefutures.conformance.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.AccountTracker;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Measures how fast simulated time passes, and what a change of thread costs. See docs/simulation.md. */
public final class SimulationSpeed {
    private static final Duration DAY = Duration.ofDays(1);
    private static final int CALLS = 20_000;

    private SimulationSpeed() {}

    public static void main(String[] args) {
        for (String jvm : List.of("cold", "warm")) {
            System.out.printf(
                    Locale.ROOT,
                    "Idle day with a tracker and a book, %s JVM: %,d times real time%n",
                    jvm,
                    DAY.toNanos() / idleDay());
        }
        for (int round = 0; round < 3; round++) {
            long inline = calls(client -> client.marketData().getBookTicker("BTCUSDT"));
            long handedOver = calls(client ->
                    client.marketData().async().getBookTicker("BTCUSDT").join());
            System.out.printf(
                    Locale.ROOT,
                    "A call takes %d us on the waiting thread, and %d us on another%n",
                    inline / CALLS / 1000,
                    handedOver / CALLS / 1000);
        }
    }

    private static long idleDay() {
        try (Simulation simulation = Simulation.builder().build()) {
            UsdmClient client = simulation.usdmClient().build();
            AccountTracker tracker = client.trading().track();
            OrderBook book = client.orderBook("BTCUSDT");
            book.awaitSync(Duration.ofMinutes(1));
            long start = System.nanoTime();
            simulation.runFor(DAY.plusSeconds(20));
            long took = System.nanoTime() - start;
            assertThat(tracker.isInSync() && book.isInSync())
                    .as("in sync after a day")
                    .isTrue();
            return took;
        }
    }

    private static long calls(Consumer<UsdmClient> call) {
        try (Simulation simulation = Simulation.builder()
                .exchange(MockExchange.Builder::withoutRateLimits)
                .build()) {
            UsdmClient client =
                    simulation.usdmClient().rateBudget(BudgetSharing.OFF).build();
            long start = System.nanoTime();
            for (int i = 0; i < CALLS; i++) {
                call.accept(client);
            }
            return System.nanoTime() - start;
        }
    }
}
