package io.github.binancefutures.simulation.internal;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.mock.MockAccount;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockMarket;
import io.github.binancefutures.mock.internal.embedded.EmbeddedExchange;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.simulation.internal.loop.SimulationFailure;
import io.github.binancefutures.simulation.internal.loop.Watchdog;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One simulation: an exchange, the machines of its clients, and the time that they share. */
public final class World implements AutoCloseable {
    private final Stage stage;
    private final List<Host> hosts = new ArrayList<>();
    private final List<SimulatedPlatform> platforms = new CopyOnWriteArrayList<>();
    private final RandomFaults faults;
    private final Watchdog watchdog;
    private boolean closed;

    public World(WorldSettings settings) {
        this.stage = new Stage(settings);
        this.faults = new RandomFaults(stage, hosts);
        this.watchdog = new Watchdog(
                stage.loop, settings.patience(), () -> platforms.stream().anyMatch(SimulatedPlatform::isOpen));
    }

    public MockExchange exchange() {
        return stage.exchange.controls();
    }

    /** Returns the mock from the inside, for a backtest. */
    public EmbeddedExchange embedded() {
        return stage.exchange;
    }

    /** Points a builder at this world's exchange, from a new machine. */
    public <C extends FuturesClient> ClientBuilder<C> connect(
            ClientBuilder<C> builder, Market market, MockAccount account) {
        MockMarket venue =
                market == Market.USDM ? exchange().usdm() : exchange().coinm();
        Host host = new Host(stage, "client-" + (hosts.size() + 1));
        hosts.add(host);
        return builder.restUrl(venue.restUrl())
                .streamUrl(venue.streamUrl())
                .webSocketApiUrl(venue.webSocketApiUrl())
                .credentials(Credentials.hmac(account.apiKey(), account.apiSecret()))
                .clock(new LocalClock(host));
    }

    public Host hostOf(FuturesClient client) {
        Platform platform = ClientContext.of(client).platform();
        if (platform instanceof SimulatedPlatform simulated && platforms.contains(simulated)) {
            return simulated.host;
        }
        throw new IllegalArgumentException(
                "This client is not part of the simulation. Build it from usdmClient() or coinmClient().");
    }

    /** Stops a machine for good. Its clients are closed where nobody hears it, which frees their files and their share of the budget. */
    public void crash(Host host) {
        host.crash();
        platforms.stream().filter(platform -> platform.host.equals(host)).forEach(this::closeClient);
    }

    public Instant now() {
        return Instant.ofEpochMilli(stage.millis());
    }

    public void runFor(Duration length) {
        stage.runFor(length);
    }

    /** Runs until a condition holds, and returns whether it came to. It is tested after each instant at which something happened. */
    public boolean runUntil(BooleanSupplier condition, Duration limit) {
        long end = stage.loop.after(limit);
        stage.loop.requireHealthy();
        for (boolean last = false; !condition.getAsBoolean(); last = stage.loop.now() >= end) {
            if (last) {
                return false;
            }
            stage.loop.runNextInstant(end);
        }
        return true;
    }

    public void startFaults(double rate) {
        faults.start(rate);
    }

    public void stopFaults() {
        faults.stop();
    }

    /** Replaces what happens when a listener throws. By default, only a failed assertion ends the simulation. */
    public void onUserFailure(BiConsumer<String, Throwable> handler) {
        stage.onUserFailure = handler;
    }

    /** Ends the simulation at its next step: the call that runs it throws a {@link SimulationFailure} with this cause. */
    public void fail(String why, Throwable cause) {
        stage.loop.fail(why, cause);
    }

    public String fingerprint() {
        stage.loop.requireHealthy();
        return stage.traffic.fingerprint();
    }

    /** Returns the seed, the time and the last events. */
    public String describe() {
        return stage.describe();
    }

    /** Closes the clients, and throws a failure of the simulation that no call has thrown yet. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            if (stage.loop.hasEnded()) {
                stage.loop.halt();
            }
            hosts.forEach(Host::heal);
            platforms.forEach(this::closeClient);
        } finally {
            try {
                stage.loop.close();
            } finally {
                watchdog.close();
                exchange().close();
            }
        }
    }

    private void closeClient(SimulatedPlatform platform) {
        try {
            AutoCloseable client = platform.client();
            if (client != null) {
                // Neither a crash nor the end of the simulation leaves time for anything.
                ((ClientContext) client).beforeClosing(() -> {});
                client.close();
            }
        } catch (Exception | SimulationFailure e) {
            if (!stage.loop.hasEnded()) {
                throw stage.loop.fail("Closing a client failed with " + e, e);
            }
        }
    }

    /** A machine's clock. Given to a builder, it brings the rest of the simulation along. */
    private final class LocalClock implements InstantSource, Platform.Factory {
        private final Host host;

        LocalClock(Host host) {
            this.host = host;
        }

        @Override
        public Instant instant() {
            return host.localTime();
        }

        @Override
        public Platform open(String name, InstantSource clock) {
            SimulatedPlatform platform = new SimulatedPlatform(host, clock);
            platforms.removeIf(earlier -> earlier.client() == null);
            platforms.add(platform);
            return platform;
        }

        /** A rate budget is forgotten when a client comes with another clock, but all of these tell one world's time. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof LocalClock clock && clock.host.stage.equals(host.stage);
        }

        @Override
        public int hashCode() {
            return host.stage.hashCode();
        }
    }
}
