package io.github.binancefutures.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.GetDepthParams;
import io.github.binancefutures.model.GetOpenInterestParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every way in which a bot can wait. */
class BlockingTest {
    private static final OrderRequest BUY = OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.010"));

    @RegisterExtension
    final Simulation simulation = Simulation.builder()
            .latency(Duration.ofMillis(5), Duration.ofMillis(5))
            .build();

    final UsdmClient client = simulation.usdmClient().build();
    final List<String> log = new ArrayList<>();

    @Test
    void aBlockingCallTakesOneRoundTripOfSimulatedTime() {
        client.marketData().getBookTicker("BTCUSDT");
        Instant before = simulation.now();

        client.marketData().getBookTicker("BTCUSDT");

        assertThat(Duration.between(before, simulation.now())).hasMillis(10);
    }

    @Test
    void aListenerMayBlockAndJoin() {
        client.timers().after(Duration.ofSeconds(1), () -> {
            client.trading().place(BUY).orElseThrow();
            client.trading()
                    .async()
                    .place(BUY)
                    .thenApplyAsync(Outcome::orElseThrow)
                    .join();
        });

        simulation.runFor(Duration.ofSeconds(2));

        assertThat(simulation.exchange().account().ledger().positions().get(0).quantity())
                .isEqualByComparingTo("0.020");
    }

    @Test
    void aSlowCallInOneListenerDoesNotHoldUpAnotherThatBeganEarlier() {
        simulation.exchange().on("getDepth").latency(Duration.ofSeconds(2));
        simulation.exchange().on("getOpenInterest").latency(Duration.ofSeconds(9));
        client.timers().after(Duration.ZERO, () -> noteEnd("depth", () -> depth()));
        client.timers().after(Duration.ofSeconds(1), () -> noteEnd("interest", this::openInterest));

        simulation.runFor(Duration.ofSeconds(20));

        assertThat(log).containsExactly("depth at 2", "interest at 10");
    }

    @Test
    void aMonitorThatIsHeldThroughACallKeepsOtherListenersOut() {
        Object lock = new Object();

        runTwoListenersThat(work -> {
            synchronized (lock) {
                work.run();
            }
        });
    }

    @Test
    void soDoesAReentrantLock() {
        ReentrantLock lock = new ReentrantLock();

        runTwoListenersThat(work -> {
            lock.lock();
            try {
                work.run();
            } finally {
                lock.unlock();
            }
        });
    }

    @Test
    void timeoutsOnFuturesRunOnSimulatedTime() {
        simulation.exchange().on("placeOrder").latency(Duration.ofSeconds(10));
        CompletableFuture<Outcome> order = client.trading().async().place(BUY);
        Instant start = simulation.now();

        assertThatThrownBy(() -> order.get(3, TimeUnit.SECONDS)).isInstanceOf(TimeoutException.class);
        assertThatThrownBy(() -> order.copy().orTimeout(4, TimeUnit.SECONDS).join())
                .hasCauseInstanceOf(TimeoutException.class);

        assertThat(Duration.between(start, simulation.now())).hasSeconds(7);
        assertThat(order.join()).isInstanceOf(Outcome.Done.class);
    }

    @Test
    void anInterruptEndsAWaitAtOnce() {
        simulation.exchange().on("getDepth").latency(Duration.ofSeconds(10));
        client.timers().after(Duration.ofSeconds(2), Thread.currentThread()::interrupt);
        Instant start = simulation.now();

        assertThatThrownBy(this::depth).isInstanceOf(NotExecutedException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(Duration.between(start, simulation.now())).hasSeconds(2);
    }

    @Test
    void movingTheMocksClockRunsTheSimulation() {
        client.timers().after(Duration.ofHours(1), () -> log.add("due"));

        simulation.exchange().clock().advance(Duration.ofHours(1));

        assertThat(log).containsExactly("due");
        assertThat(client.timers().now()).isEqualTo("2026-01-01T01:00:00Z");
    }

    @Test
    void runUntilStopsAtTheFirstInstantAtWhichItsConditionHolds() {
        client.timers().every(Duration.ofSeconds(7), () -> log.add("turn"));

        simulation.runUntil(() -> log.size() == 3, Duration.ofHours(1));

        assertThat(simulation.now()).isEqualTo("2026-01-01T00:00:21Z");
        assertThatThrownBy(() -> simulation.runUntil(() -> false, Duration.ofSeconds(9)))
                .hasMessageContaining("PT9S");
        assertThat(simulation.now()).isEqualTo("2026-01-01T00:00:30Z");
    }

    private void runTwoListenersThat(Consumer<Runnable> guard) {
        simulation.exchange().on("getDepth").latency(Duration.ofSeconds(5));
        client.timers().after(Duration.ZERO, () -> guard.accept(() -> noteEnd("first", this::depth)));
        client.timers().after(Duration.ofSeconds(1), () -> guard.accept(() -> noteEnd("second", () -> {})));

        simulation.runFor(Duration.ofSeconds(10));

        assertThat(log).containsExactly("first at 5", "second at 5");
    }

    private void depth() {
        client.marketData().getDepth(GetDepthParams.builder().symbol("BTCUSDT").build());
    }

    private void openInterest() {
        client.marketData()
                .getOpenInterest(
                        GetOpenInterestParams.builder().symbol("BTCUSDT").build());
    }

    private void noteEnd(String name, Runnable call) {
        call.run();
        log.add(name + " at " + simulation.now().getEpochSecond() % 60);
    }
}
