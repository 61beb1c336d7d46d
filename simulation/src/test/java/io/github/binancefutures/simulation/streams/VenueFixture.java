package io.github.binancefutures.simulation.streams;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.ClientSettings;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.simulation.SimulatedMachine;
import io.github.binancefutures.simulation.Simulation;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.BooleanSupplier;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Clients of a scripted venue, on one simulated machine. */
abstract class VenueFixture {
    static final Duration PATIENCE = Duration.ofSeconds(30);
    static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    @RegisterExtension
    final Simulation simulation = Simulation.builder().startAt(START).build();

    final ScriptedVenue venue = new ScriptedVenue();
    SimulatedMachine machine;
    MachineClock clock;

    /** The machine's clock, which gives a client the machine's platform with the venue's sockets. */
    record MachineClock(ClientSettings simulated, ScriptedVenue venue) implements InstantSource, Platform.Factory {
        @Override
        public Instant instant() {
            return simulated.clock().instant();
        }

        @Override
        public Platform open(String name, InstantSource clock) {
            return venue.behind(simulated.platforms().open(name, clock));
        }
    }

    @BeforeEach
    final void startMachine() {
        UsdmClient idle = simulation.usdmClient().build();
        machine = simulation.machine(idle);
        clock = new MachineClock(ClientContext.of(idle).settings(), venue);
    }

    /** Nothing connects to these addresses. */
    static Environment.Builder environment() {
        return Environment.builder("scripted").restUrl("http://127.0.0.1").streamUrl("ws://127.0.0.1");
    }

    <C extends FuturesClient> ClientBuilder<C> configure(ClientBuilder<C> builder) {
        venue.replies.put("GET time", () -> ScriptedVenue.Reply.ok("{\"serverTime\":" + clock.millis() + "}"));
        return builder.environment(environment().build())
                .clock(clock)
                .httpClient(new OkHttpClient.Builder().addInterceptor(venue).build())
                .rateBudget(BudgetSharing.OFF)
                .credentials(Credentials.hmac("made-up-api-key", "made-up-secret"));
    }

    void advance(Duration step) {
        simulation.runFor(step);
    }

    /** Lets time pass until something holds. */
    void runUntil(BooleanSupplier condition) {
        simulation.runUntil(condition, Duration.ofMinutes(10));
    }

    /** Asserts that something holds without time passing, once all that is due now has been done. */
    void promptly(BooleanSupplier condition) {
        simulation.runFor(Duration.ZERO);
        simulation.runUntil(condition, Duration.ZERO);
    }
}
