package io.github.binancefutures.mock.internal.embedded;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.internal.assembly.Assembly;
import io.github.binancefutures.mock.internal.assembly.MarketPlan;
import io.github.binancefutures.mock.internal.assembly.RunningExchange;
import io.github.binancefutures.mock.internal.connection.Session;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.http.HttpReply;
import io.github.binancefutures.mock.internal.http.RawRequest;
import io.github.binancefutures.mock.internal.pipeline.TimeSource;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A mock exchange whose requests, frames and ticks are calls. The same seed, times and calls give the same bytes. */
public final class EmbeddedExchange {
    /** Nothing listens here. */
    private static final String REST_URL = "http://127.0.0.1:1";

    private static final String STREAM_URL = "ws://127.0.0.1:2";

    private final MockExchange controls;
    private final Assembly assembly;

    private EmbeddedExchange(MockExchange controls, Assembly assembly) {
        this.controls = controls;
        this.assembly = assembly;
    }

    /**
     * Starts a mock that shows the given time, whatever the builder says of ports and of its clock.
     *
     * @param runFor lets that time pass when the mock's clock is advanced; it is called with no lock held
     */
    public static EmbeddedExchange start(MockExchange.Builder builder, InstantSource time, Consumer<Duration> runFor) {
        List<Assembly> built = new ArrayList<>();
        MockExchange controls = BuilderAccess.startWith(builder, settings -> {
            Assembly assembly = Assembly.start(settings, new TimeSource(time, time::millis, runFor));
            built.add(assembly);
            return new RunningExchange(assembly, REST_URL, STREAM_URL, assembly::close);
        });
        return new EmbeddedExchange(controls, built.get(0));
    }

    /** Returns the time at which a builder's history begins to play; empty if it has none, or shifts it. */
    public static Optional<Instant> startTime(MockExchange.Builder builder) {
        return new MarketPlan(BuilderAccess.settingsOf(builder), true).startTime();
    }

    /** Returns all of the mock's state. */
    public ExchangeCore core() {
        return assembly.core();
    }

    /** Returns the levers of the mock. Closing them ends it. */
    public MockExchange controls() {
        return controls;
    }

    /**
     * Answers a request of the exchange's API or the admin API.
     *
     * @param query still encoded; empty if there is none
     * @param headers by lower-case name
     */
    public HttpReply http(String method, String path, String query, Map<String, String> headers, byte[] body) {
        HttpReply reply =
                assembly.http().answer(new RawRequest(method, path, query, headers, new String(body, ISO_8859_1)));
        letWaitingFaultsStrike();
        return reply;
    }

    /**
     * Opens a connection to the streams or the WebSocket API. The peer may be called before this returns.
     *
     * @param target the path and query
     * @throws HandshakeRefusal with the status and body, if the handshake is refused
     */
    public SocketEnd connect(String target, SocketPeer peer) {
        PeerLink link = new PeerLink(peer);
        Session session = assembly.sessions().open(target, link);
        letWaitingFaultsStrike();
        return new End(link, session);
    }

    /** Does all that is due. */
    public void tick() {
        assembly.core().tick();
    }

    /**
     * Returns the first time at which a tick has anything to do, in epoch milliseconds: possibly a past one, and
     * {@link Long#MAX_VALUE} for never. Any call into the mock may change it.
     */
    public long nextDue() {
        return assembly.nextDue();
    }

    /** A new connection, subscription or listen key may be the target that a fault has waited for. */
    private void letWaitingFaultsStrike() {
        if (assembly.core().faults().hasCertainSocketFault()) {
            tick();
        }
    }

    private final class End implements SocketEnd {
        private final PeerLink link;
        private final Session session;

        End(PeerLink link, Session session) {
            this.link = link;
            this.session = session;
        }

        @Override
        public void text(String text) {
            session.receive(text);
            letWaitingFaultsStrike();
        }

        @Override
        public void ping(byte[] payload) {
            session.connection().onPing(payload);
        }

        @Override
        public void pong(byte[] payload) {
            session.connection().onPong(payload);
        }

        @Override
        public void close(int code, String reason) {
            link.close(code, reason);
        }

        @Override
        public void cut() {
            link.end();
        }
    }
}
