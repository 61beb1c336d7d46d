package io.github.binancefutures.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ClientTimersTest {
    @RegisterExtension
    final Simulation simulation = Simulation.builder().build();

    final UsdmClient client = simulation.usdmClient().build();
    final List<Long> seconds = new ArrayList<>();

    @Test
    void tasksRunAtTheirTimeUnlessCancelled() {
        client.timers().at(Instant.parse("2026-01-01T00:00:40Z"), this::note);
        client.timers().after(Duration.ofSeconds(30), this::note);
        client.timers().at(Instant.EPOCH, this::note);
        client.timers().after(Duration.ofSeconds(35), this::note).cancel();

        simulation.runFor(Duration.ofMinutes(1));

        assertThat(seconds).containsExactly(0L, 30L, 40L);
    }

    @Test
    void aRepeatingTaskKeepsItsBeatSurvivesAFailureAndEndsWithTheClient() {
        client.timers().every(Duration.ofSeconds(10), () -> {
            note();
            throw new IllegalStateException("expected by this test");
        });

        simulation.runFor(Duration.ofSeconds(15));
        simulation.machine(client).pause(Duration.ofSeconds(22));
        simulation.runFor(Duration.ofSeconds(30));
        client.close();
        simulation.runFor(Duration.ofMinutes(1));

        assertThat(seconds).containsExactly(10L, 37L, 40L);
    }

    @Test
    void aPeriodOfNothingIsRefused() {
        assertThatThrownBy(() -> client.timers().every(Duration.ZERO, this::note))
                .hasMessageContaining("period");
    }

    private void note() {
        seconds.add(simulation.now().getEpochSecond() % 3600);
    }
}
