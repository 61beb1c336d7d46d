package io.github.binancefutures.mock.internal.assembly;

import io.github.binancefutures.mock.internal.admin.AdminApi;
import io.github.binancefutures.mock.internal.connection.Sessions;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.core.Settings;
import io.github.binancefutures.mock.internal.http.HttpEndpoint;
import io.github.binancefutures.mock.internal.pipeline.TimeSource;
import io.github.binancefutures.mock.internal.replay.Replay;
import io.github.binancefutures.mock.internal.stream.Streams;
import io.github.binancefutures.mock.internal.websocketapi.WebSocketApi;
import java.util.Optional;

/** A whole mock exchange. Whoever runs it hands it requests, connections and ticks. */
public final class Assembly implements AutoCloseable {
    private final MarketPlan market;
    private final ExchangeCore core;
    private final AdminApi admin;
    private final HttpEndpoint http;
    private final Streams streams;
    private final Sessions sessions;
    private final Optional<Replay> replay;

    /** Builds a mock and runs its scenario. If that fails, nothing is left open. */
    public static Assembly start(Settings settings, TimeSource time) {
        boolean simulated = time.runFor() != null;
        MarketPlan market = new MarketPlan(settings, simulated);
        try {
            if (!simulated) {
                market.verifyData();
            }
            return new Assembly(settings, time, market);
        } catch (RuntimeException e) {
            market.close();
            throw e;
        }
    }

    private Assembly(Settings settings, TimeSource time, MarketPlan market) {
        this.market = market;
        core = new ExchangeCore(settings, time, market::startTime);
        admin = new AdminApi(core);
        http = new HttpEndpoint(core, admin);
        replay = Optional.ofNullable(settings.replay()).map(recording -> new Replay(core, recording));
        streams = new Streams(core);
        sessions = new Sessions(
                core, handshake -> WebSocketApi.open(handshake, core).orElseGet(() -> streams.open(handshake)));
        core.onTick(() -> {
            // Events go out first, so that what fell due before a connection's end still reaches it.
            streams.tick();
            sessions.tick();
        });
        core.onReset(() -> {
            streams.reset();
            sessions.cutAll();
            market.setUp(core);
        });
        try {
            market.setUp(core);
            admin.runStartScenario();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public ExchangeCore core() {
        return core;
    }

    public AdminApi admin() {
        return admin;
    }

    public HttpEndpoint http() {
        return http;
    }

    public Sessions sessions() {
        return sessions;
    }

    /** Returns when a tick next has something to do, where the mock's time is the only time. */
    public long nextDue() {
        return Math.min(core.timeline().nextDue(), Math.min(streams.nextDue(), sessions.nextDue()));
    }

    @Override
    public void close() {
        replay.ifPresent(Replay::close);
        market.close();
        core.venue().stopPlaying();
        sessions.cutAll();
    }
}
