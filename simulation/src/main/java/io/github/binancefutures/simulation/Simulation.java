package io.github.binancefutures.simulation;

import static java.util.Objects.requireNonNull;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockAccount;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.internal.embedded.EmbeddedExchange;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.simulation.internal.World;
import io.github.binancefutures.simulation.internal.WorldSettings;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs real clients against the mock exchange, in one process, on time that jumps from one event to the next. The same seed and program
 * give the same run, byte for byte.
 *
 * <p>Time passes in {@link #runFor}, in {@link #runUntil}, and while the calling thread waits for a client: in a blocking call, or in
 * {@code join()} or {@code get()} on a future that a client returned. Listeners may do the same. They take turns, so only one thread
 * runs at any moment. A bot must start no thread of its own, and take its time from the client.
 *
 * <p>When the simulation cannot go on, the call that runs it throws an {@link AssertionError} with the reason, the seed and the last
 * events. That is so for a wait that it cannot see, such as a sleep or a latch, and for an assertion that fails in a listener.
 *
 * <p>In a field marked {@code @RegisterExtension} it is a JUnit extension: each test gets a fresh start, and one that fails prints the
 * {@link #trace}. Otherwise, close it. One thread at a time may use it; separate simulations can run side by side.
 */
public class Simulation implements AutoCloseable {
    private final Supplier<WorldSettings> settings;
    private @Nullable World world;
    private boolean closed;

    Simulation(Supplier<WorldSettings> settings) {
        this.settings = settings;
    }

    /** Starts to configure a simulation. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the exchange's controls: faults, prices, accounts, and what it has received. Nothing listens on its URLs. */
    public final MockExchange exchange() {
        return world().exchange();
    }

    /** Returns a builder with the addresses and the default account's keys set. Its clients run on a machine of their own. */
    public final ClientBuilder<UsdmClient> usdmClient() {
        return usdmClient(exchange().account());
    }

    /** Like {@link #usdmClient()}, for an account from {@link MockExchange#addAccount}. */
    public final ClientBuilder<UsdmClient> usdmClient(MockAccount account) {
        return world().connect(UsdmClient.builder(), Market.USDM, account);
    }

    /** Like {@link #usdmClient()}, for the COIN-M market. */
    public final ClientBuilder<CoinmClient> coinmClient() {
        return coinmClient(exchange().account());
    }

    /** Like {@link #coinmClient()}, for an account from {@link MockExchange#addAccount}. */
    public final ClientBuilder<CoinmClient> coinmClient(MockAccount account) {
        return world().connect(CoinmClient.builder(), Market.COINM, account);
    }

    /** Like {@link #usdmClient()}, for a test that runs on both markets. */
    public final ClientBuilder<? extends FuturesClient> client(Market market) {
        return world().connect(ClientBuilder.of(market), market, exchange().account());
    }

    /** Returns the machine that a client of this simulation runs on, to pause it or cut it off. */
    public final SimulatedMachine machine(FuturesClient client) {
        return new SimulatedMachine(world(), world().hostOf(client));
    }

    /** Returns the simulated time. */
    public final Instant now() {
        return world().now();
    }

    /** Lets time pass, and returns when all that falls due in it has been done. */
    public final void runFor(Duration length) {
        world().runFor(notNegative("length", length));
    }

    /**
     * Lets time pass until a condition holds. It is tested at once, and after each instant at which something happens.
     *
     * @throws AssertionError if it does not hold within the limit
     */
    public final void runUntil(BooleanSupplier condition, Duration limit) {
        if (!world().runUntil(condition, notNegative("limit", limit))) {
            throw new AssertionError("The condition did not hold within " + limit + " of simulated time. " + trace());
        }
    }

    /**
     * Lets the seed choose faults from now on: every kind that the mock has, late threads, and those of a {@link SimulatedMachine} but
     * for a crash.
     *
     * @param rate about what share of the requests meet a fault, above 0 and up to 1. At 0.1, some machine meets one every two minutes
     */
    public final void startFaults(double rate) {
        if (!(rate > 0 && rate <= 1)) {
            throw new IllegalArgumentException("rate must be above 0 and at most 1, but is " + rate + ".");
        }
        world().startFaults(rate);
    }

    /** Ends all faults, whoever started them, and sets the machines' clocks right. Dead connections stay dead. */
    public final void stopFaults() {
        world().stopFaults();
    }

    /** Returns the SHA-256, in hexadecimal, of every message so far and the time at which it arrived. Another release may give another. */
    public final String fingerprint() {
        return world().fingerprint();
    }

    /** Returns the seed, the time and the last events, one a line, without secrets. The wording may change. */
    public final String trace() {
        return world().describe();
    }

    /**
     * Closes the clients that are still open, and ends the simulation's threads. Closing again does nothing.
     *
     * @throws AssertionError if the simulation has failed, and no call has thrown that yet
     */
    @Override
    public final void close() {
        closed = true;
        if (world != null) {
            world.close();
        }
    }

    final void restart() {
        try {
            close();
        } finally {
            world = null;
            closed = false;
        }
    }

    final World world() {
        if (world == null) {
            if (closed) {
                throw new IllegalStateException("This simulation is closed. Build another.");
            }
            world = new World(settings.get());
        }
        return world;
    }

    static Duration notNegative(String name, Duration value) {
        if (value.isNegative()) {
            throw new IllegalArgumentException(name + " must be zero or more, but is " + value + ".");
        }
        return value;
    }

    /** Configures a simulation. Not safe for concurrent use. */
    public static final class Builder {
        private long seed;
        private static final Instant USUAL_START = Instant.parse("2026-01-01T00:00:00Z");

        private @Nullable Instant start;
        private Duration fastest = Duration.ofMillis(1);
        private Duration slowest = Duration.ofMillis(10);
        private Duration patience = WorldSettings.DEFAULT_PATIENCE;
        private Consumer<MockExchange.Builder> exchangeOptions = options -> {};

        private Builder() {}

        /** Sets what decides latency, the order of ready tasks, faults, ids and the mock's own chance: 0 by default. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Sets when the simulation starts, to the millisecond: by default the start of 2026, or of the history that the mock plays. */
        public Builder startAt(Instant start) {
            this.start = requireNonNull(start, "start");
            return this;
        }

        /** Sets between what bounds a message takes, one way: 1 and 10 ms by default. */
        public Builder latency(Duration fastest, Duration slowest) {
            if (slowest.compareTo(notNegative("fastest", fastest)) < 0) {
                throw new IllegalArgumentException("slowest must be " + fastest + " or more, but is " + slowest + ".");
            }
            this.fastest = fastest;
            this.slowest = slowest;
            return this;
        }

        /** Configures the mock, as with a scenario or a moving market. Its host, ports and frozen time have no effect. */
        public Builder exchange(Consumer<MockExchange.Builder> options) {
            this.exchangeOptions = exchangeOptions.andThen(options);
            return this;
        }

        /** Sets how long, in real time, a wait that the simulation cannot see may last before it fails: five seconds by default. */
        public Builder patience(Duration patience) {
            if (patience.compareTo(Duration.ofMillis(1)) < 0) {
                throw new IllegalArgumentException("patience must be a millisecond or more, but is " + patience + ".");
            }
            this.patience = patience;
            return this;
        }

        /** Builds the simulation. It starts when it is first used, on the mock's default market, without faults. */
        public Simulation build() {
            Builder chosen = new Builder()
                    .seed(seed)
                    .latency(fastest, slowest)
                    .patience(patience)
                    .exchange(exchangeOptions);
            chosen.start = start;
            return hasJUnit() ? JUnitSimulation.of(chosen::settings) : new Simulation(chosen::settings);
        }

        private WorldSettings settings() {
            MockExchange.Builder exchange = MockExchange.builder().seed(seed);
            exchangeOptions.accept(exchange);
            return new WorldSettings(
                    seed,
                    start != null ? start : EmbeddedExchange.startTime(exchange).orElse(USUAL_START),
                    fastest,
                    slowest,
                    patience,
                    false,
                    exchange);
        }

        private static boolean hasJUnit() {
            try {
                Class.forName("org.junit.jupiter.api.extension.Extension", false, Simulation.class.getClassLoader());
                return true;
            } catch (ClassNotFoundException absent) {
                return false;
            }
        }
    }
}
