package io.github.binancefutures.runtime.internal.stream;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.runtime.internal.platform.Unhurried;
import java.lang.reflect.Proxy;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import okhttp3.OkHttpClient;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloodGaugeTest {
    @ParameterizedTest
    @CsvSource({"100, 1010, true", "99, 1010, false", "5000, 1009, false", "5000, 1020, false", "5000, 990, false"})
    void aFloodIsAHundredEventsInTheTenMillisecondsBefore(int eventsAt1000, long nextAt, boolean flooded) {
        FloodGauge gauge = new FloodGauge();
        for (int i = 0; i < eventsAt1000; i++) {
            assertThat(gauge.count(1000)).isFalse();
        }

        assertThat(gauge.count(nextAt)).isEqualTo(flooded);
        assertThat(gauge.count(nextAt + 20)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"4096, 1", "1000, 1", "999, 0", "1, 0"})
    void onlyAListenerWithALongQueueGetsAFloodInBatches(int capacity, long unhurried) {
        List<Runnable> turns = new ArrayList<>();
        Executor listeners = turn -> {
            turns.add(turn);
            turn.run();
        };
        try (Platform real = new SystemPlatform("flood", InstantSource.system())) {
            Platform platform = (Platform) Proxy.newProxyInstance(
                    Platform.class.getClassLoader(),
                    new Class<?>[] {Platform.class},
                    (proxy, method, arguments) ->
                            method.getName().equals("listeners") ? listeners : method.invoke(real, arguments));
            Resources resources = new Resources(
                    Market.USDM,
                    Addresses.NONE,
                    new OkHttpClient(),
                    platform,
                    new ClientListener() {},
                    TrafficLog.OFF,
                    false);
            Mailbox<String> mailbox = new Mailbox<>(
                    "quotes",
                    event -> {},
                    SlowConsumerPolicy.reportGap(capacity),
                    Mailbox.UNBOUNDED,
                    resources,
                    true,
                    (box, open) -> {});

            for (int i = 0; i <= 100; i++) {
                mailbox.event("quote", 1, 1000 + i / 10);
            }
        }

        assertThat(turns).hasSize(101);
        assertThat(turns.stream().filter(Unhurried.class::isInstance).count()).isEqualTo(unhurried);
    }
}
