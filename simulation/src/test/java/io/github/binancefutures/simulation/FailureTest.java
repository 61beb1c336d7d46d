package io.github.binancefutures.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** A simulation that cannot go on says why. */
class FailureTest {
    final Simulation simulation =
            Simulation.builder().seed(41).patience(Duration.ofMillis(200)).build();

    @Test
    void aLatchInAListenerEndsTheRun() {
        try (simulation) {
            simulation.usdmClient().build().timers().after(Duration.ofSeconds(3), FailureTest::waitForALatch);

            assertThatThrownBy(() -> simulation.runFor(Duration.ofMinutes(1)))
                    .hasMessageContainingAll(
                            "CountDownLatch.await", "waitForALatch", "cannot see", "seed 41", "00:00:03Z");
        }
    }

    @Test
    void aLatchInTheTestIsInterruptedAndExplained() {
        simulation.usdmClient().build();

        waitForALatch();

        assertThatThrownBy(simulation::close).hasMessageContainingAll("CountDownLatch.await", "runUntil");
    }

    @Test
    void aJoinOnTheTestsOwnFutureEndsAndIsExplained() {
        UsdmClient client = simulation.usdmClient().build();
        CompletableFuture<Boolean> own = new CompletableFuture<>();
        client.timers().after(Duration.ofSeconds(3), () -> own.complete(true));

        own.join();
        Thread.interrupted();

        assertThatThrownBy(simulation::close).hasMessageContaining("CompletableFuture.join");
    }

    @Test
    void aThreadOfTheBotsOwnIsRefused() {
        try (simulation) {
            UsdmClient client = simulation.usdmClient().build();
            Thread stray = new Thread(
                    () -> assertThatThrownBy(() -> client.marketData().getBookTicker("BTCUSDT"))
                            .hasMessageContaining("stray"),
                    "stray");
            client.timers().after(Duration.ZERO, () -> {
                stray.start();
                while (stray.isAlive()) {
                    Thread.onSpinWait();
                }
            });

            assertThatThrownBy(() -> simulation.runFor(Duration.ofMinutes(1)))
                    .hasMessageContainingAll("'stray'", "timers()");
        }
    }

    @Test
    void anAssertionInAListenerFailsTheRun() {
        try (simulation) {
            simulation.usdmClient().build().timers().after(Duration.ZERO, () -> Assertions.fail("not so"));

            assertThatThrownBy(() -> simulation.runFor(Duration.ofMinutes(1))).hasMessageContaining("not so");
        }
    }

    @Test
    void aWaitThatNothingEndsFails() {
        try (simulation) {
            CompletableFuture<?> never = simulation
                    .usdmClient()
                    .build()
                    .trading()
                    .async()
                    .rules("BTCUSDT")
                    .thenCompose(rules -> new CompletableFuture<>());

            assertThatThrownBy(never::join).hasMessageContaining("7 simulated days");
        }
    }

    @Test
    void aFailedTestShowsItsSeedAndLastEventsWithoutSecrets() {
        SummaryGeneratingListener results = new SummaryGeneratingListener();

        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(Failing.class))
                                .configurationParameter(
                                        "junit.jupiter.conditions.deactivate", "org.junit.*DisabledCondition")
                                .filters(EngineFilter.includeEngines("junit-jupiter"))
                                .build(),
                        results);

        assertThat(results.getSummary().getFailures())
                .hasSize(2)
                .allSatisfy(failure -> assertThat(
                                failure.getException().getSuppressed()[0].getMessage())
                        .contains("seed 99")
                        .containsOnlyOnce("client-1 > POST /usdm/fapi/v1/order")
                        .containsPattern("2026-01-01 00:00:00\\.\\d{3} client-1 < 200 /usdm/fapi/v1/order")
                        .doesNotContainPattern("[0-9a-f]{32}"));
    }

    @Disabled("Fails on purpose, for the test above")
    static class Failing {
        @RegisterExtension
        static final Simulation SHARED = Simulation.builder().seed(99).build();

        @RepeatedTest(2)
        void fails() {
            SHARED.usdmClient()
                    .build()
                    .trading()
                    .place(OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.010")));
            Assertions.fail("on purpose");
        }
    }

    private static void waitForALatch() {
        assertThatThrownBy(() -> new CountDownLatch(1).await()).isInstanceOf(InterruptedException.class);
    }
}
