package io.github.binancefutures.mock;

import static java.util.Objects.requireNonNull;

import io.github.binancefutures.mock.internal.admin.AdminRoutes;
import io.github.binancefutures.mock.internal.admin.Scenario;
import io.github.binancefutures.mock.internal.assembly.RunningExchange;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.core.MarketOptions;
import io.github.binancefutures.mock.internal.core.Settings;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import io.github.binancefutures.mock.internal.pipeline.Timeline;
import io.github.binancefutures.mock.internal.server.MockServers;
import io.github.binancefutures.mock.internal.spec.Upstream;
import io.github.binancefutures.mock.internal.verdict.Check;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An offline exchange that serves USD-M and COIN-M futures over HTTP and WebSocket, and fails when told to.
 *
 * <p>It starts with BTCUSDT, ETHUSDT and BTCUSD_PERP, liquid books and one funded account. In JUnit 5, each test gets
 * its own:
 *
 * <pre>{@code
 * @RegisterExtension final MockExchange exchange = MockExchange.create();
 * }</pre>
 *
 * <p>Anywhere else, {@link #start()} one and close it. It is safe for concurrent use, and so is all that it returns.
 * Bad input throws {@link IllegalArgumentException}, and use after {@link #close()} throws
 * {@link IllegalStateException}.
 */
public class MockExchange implements AutoCloseable {
    private final Settings settings;
    private final Function<Settings, RunningExchange> starter;
    private @Nullable RunningExchange running;
    private boolean closed;

    MockExchange(Settings settings) {
        this(settings, MockServers::start);
    }

    private MockExchange(Settings settings, Function<Settings, RunningExchange> starter) {
        this.settings = settings;
        this.starter = starter;
    }

    /** Returns a JUnit 5 extension with the default settings; see {@link Builder#create()}. */
    public static MockExchange create() {
        return builder().create();
    }

    /** Starts a mock with the default settings, on free loopback ports. The caller closes it. */
    public static MockExchange start() {
        return builder().start();
    }

    /** Returns a builder that has the default settings. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the USD-M market, with its URLs. */
    public final MockMarket usdm() {
        return new MockMarket(running(), Market.USDM);
    }

    /** Returns the COIN-M market, with its URLs. */
    public final MockMarket coinm() {
        return new MockMarket(running(), Market.COINM);
    }

    /** Returns the root URL of the REST API. It serves both markets, and USD-M where both have a path. */
    public final String restUrl() {
        return running().restUrl();
    }

    /** Returns the root URL of the streams. */
    public final String streamUrl() {
        return running().streamUrl();
    }

    /** Returns the URL of the HTTP admin API, which describes itself at {@code /openapi.json} below it. */
    public final String adminUrl() {
        return restUrl() + AdminRoutes.PREFIX;
    }

    /** Returns the API key of the default account. */
    public final String apiKey() {
        return settings.apiKey();
    }

    /** Returns the HMAC secret of the default account. */
    public final String apiSecret() {
        return settings.apiSecret();
    }

    /** Returns the default account, which is funded in both markets. */
    public final MockAccount account() {
        return account(Venue.DEFAULT_ACCOUNT);
    }

    /** Returns an account that was added earlier. */
    public final MockAccount account(String name) {
        return new MockAccount(core(), core().requireAccount(name));
    }

    /** Opens an account without funds, which has an HMAC key of its own and can trade with the others. */
    public final MockAccount addAccount(String name) {
        core().addAccount(name);
        return account(name);
    }

    /** Returns the levers of a symbol that is listed in either market. */
    public final MockSymbol symbol(String symbol) {
        return new MockSymbol(core().venue().control(), symbol.strip().toUpperCase(Locale.ROOT));
    }

    /** Returns the mock's clock. Give it to a client, and one call moves time for both. */
    public final MockClock clock() {
        return new MockClock(core());
    }

    /**
     * Prepares a fault for one operation, over REST and the WebSocket API, or for one stream.
     *
     * @param target an operation id such as {@code placeOrder}; for the faults of sockets, a stream name such as
     *     {@code btcusdt@depth}, {@code userData} or {@code websocket-api}
     */
    public final Faults on(String target) {
        return Faults.once(core().faults(), target, null);
    }

    /** Prepares a fault for whichever request or stream it can strike. */
    public final Faults onAny() {
        return Faults.once(core().faults(), null, null);
    }

    /** Puts the exchange's time ahead of {@link #clock()}, or behind it if negative, until the faults are cleared. */
    public final void skewClock(Duration ahead) {
        core().faults().add(new Fault(FaultKind.CLOCK_SKEW, null, null, 1, 1, ahead, true, "", 0));
    }

    /** Withdraws every fault that is waiting, and the clock skew. A late execution that is under way still happens. */
    public final void clearFaults() {
        core().faults().clear();
    }

    /** Returns how often each fault has struck, by its name, such as {@code lose-reply}. */
    public final Map<String, Long> faultCounts() {
        return core().faults().strikes();
    }

    /** Changes the limits that are enforced, and that the exchange's information states. */
    public final void setRateLimits(long weightPerMinute, long ordersPerMinute, long ordersPer10Seconds) {
        core().limits().set(weightPerMinute, ordersPerMinute, ordersPer10Seconds);
    }

    /** Uses up weight in the current minute, as another process on the same address would. */
    public final void useWeight(long weight) {
        core().limits().useWeight(weight);
    }

    /** Returns the requests received, lost and refused ones too, oldest first. At most the latest 20,000 are kept. */
    public final List<ReceivedRequest> requests() {
        return core().journal().requests(null).stream()
                .map(ReceivedRequest::new)
                .toList();
    }

    /** Returns those of the {@link #requests()} that were for one operation, in either market. */
    public final List<ReceivedRequest> requests(String operationId) {
        return core().journal().requests(operationId).stream()
                .map(ReceivedRequest::new)
                .toList();
    }

    /** Returns how many requests came for one operation, including those that are no longer kept. */
    public final long requestCount(String operationId) {
        return core().journal().count(operationId);
    }

    /**
     * Returns the latest request.
     *
     * @throws IllegalStateException if there has been none
     */
    public final ReceivedRequest lastRequest() {
        List<Journal.Entry> all = core().journal().requests(null);
        if (all.isEmpty()) {
            throw new IllegalStateException("The mock has received no request. Does the client use " + restUrl() + "?");
        }
        return new ReceivedRequest(all.get(all.size() - 1));
    }

    /**
     * Returns, in words, what clients did that must not pass unnoticed: a parameter or path that the spec does not
     * know, or a change that the mock does not model. A sound test ends with none. The latest 1,000 are kept.
     */
    public final List<String> violations() {
        return core().journal().violations();
    }

    /** Returns the verdict on what clients have done, and on what they would leave behind if they ended now. */
    public final MockReport report() {
        return new MockReport(core().report(List.of()));
    }

    /** Keeps findings from failing the {@linkplain #report() verdict} until a reset, by ids such as {@code open-orders}. */
    public final void allow(String... findingIds) {
        core().verdict().allow(Stream.of(findingIds).map(Check::named).toList());
    }

    /** Makes the admin calls in a scenario file, in order. An error names the entry; those before it stay done. */
    public final void runScenario(Path file) {
        running().admin().run(Scenario.read(file));
    }

    /** Goes back to the state just after the start, clock and scenario included. The URLs stay the same. */
    public final void reset() {
        running().admin().reset();
    }

    /** Closes the ports and ends the mock's threads. Closing again does nothing. */
    @Override
    public final synchronized void close() {
        closed = true;
        RunningExchange open = running;
        running = null;
        if (open != null) {
            open.stop().run();
        }
    }

    /** Lets the next use start it again, for a static field whose class JUnit runs more than once. */
    final synchronized void reopen() {
        closed = false;
    }

    final synchronized RunningExchange running() {
        if (closed) {
            throw new IllegalStateException("This mock exchange is closed. Start another.");
        }
        if (running == null) {
            running = starter.apply(settings);
        }
        return running;
    }

    private ExchangeCore core() {
        return running().core();
    }

    /** The settings of a mock. Not safe for concurrent use. */
    public static final class Builder {
        private static final int MAX_PORT = 65_535;

        private String host = "127.0.0.1";
        private int port;
        private int streamPort;
        private String apiKey = "mock-api-key";
        private String apiSecret = "mock-api-secret";
        private long seed;
        private @Nullable Instant frozenAt;
        private boolean rateLimited = true;
        private @Nullable Path scenario;
        private @Nullable Path replay;

        private final MarketOptions market = new MarketOptions();

        private double speed = 1;
        private boolean acceptsWallClock;
        private Consumer<String> notices =
                notice -> System.getLogger(MockExchange.class.getName()).log(System.Logger.Level.WARNING, notice);

        private final List<Check> allowed = new ArrayList<>();

        private Builder() {}

        /** Listens on another address than 127.0.0.1. Whoever can reach it can then use the admin API. */
        public Builder host(String host) {
            if (host.isBlank()) {
                throw new IllegalArgumentException("The host is empty. Give an address such as 127.0.0.1.");
            }
            this.host = host.strip();
            return this;
        }

        /** Sets the port of the REST and admin APIs. The default, 0, takes a free one. */
        public Builder port(int port) {
            this.port = requirePort(port);
            return this;
        }

        /** Sets the port of the streams and the WebSocket API. The default, 0, takes a free one. */
        public Builder streamPort(int streamPort) {
            this.streamPort = requirePort(streamPort);
            return this;
        }

        /** Sets the default account's key and HMAC secret. Use made-up ones. */
        public Builder credentials(String apiKey, String apiSecret) {
            this.apiKey = requireNonNull(apiKey, "apiKey");
            this.apiSecret = requireNonNull(apiSecret, "apiSecret");
            return this;
        }

        /** Sets the seed of all that is left to chance. The default is 0. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Starts with the clock frozen at a time. By default it runs, and shows the real time. */
        public Builder frozenAt(Instant time) {
            frozenAt = Timeline.requireInRange(time);
            return this;
        }

        /** Starts with the clock at a speed; see {@link MockClock#setSpeed}. */
        public Builder speed(double times) {
            speed = Timeline.requireSpeed(times);
            return this;
        }

        /** Takes a timestamp that follows the machine's clock, however far the mock's clock is set or advanced from it. Any market that moves by itself implies it. */
        public Builder acceptWallClock() {
            acceptsWallClock = true;
            return this;
        }

        /** Hands over what the mock has to say of its input, such as a hole in the data. By default, it is logged as a warning. */
        public Builder onNotice(Consumer<String> listener) {
            notices = requireNonNull(listener, "listener");
            return this;
        }

        /** Lifts the rate limits and quotas, for tests that send more than the exchange would take. */
        public Builder withoutRateLimits() {
            rateLimited = false;
            return this;
        }

        /** Cuts a reduce-only order down to the position, as the exchange does. Liquidation and moving markets imply it. */
        public Builder reduceOnlyShrinks() {
            market.reduceOnlyShrinks = true;
            return this;
        }

        /** Keeps findings from failing the {@linkplain MockExchange#report() verdict}, by ids such as {@code open-orders}. */
        public Builder allow(String... findingIds) {
            allowed.addAll(Stream.of(findingIds).map(Check::named).toList());
            return this;
        }

        /** Runs a scenario file at the start, and again after each reset. */
        public Builder scenario(Path file) {
            scenario = requireNonNull(file, "file");
            return this;
        }

        /** Plays a recording as the market. */
        public Builder replay(Path recording) {
            replay = requireNonNull(recording, "recording");
            return this;
        }

        /** Sends margin calls, liquidates, and delivers dated contracts. Any market that moves by itself implies it. */
        public Builder liquidation() {
            market.liquidation = true;
            return this;
        }

        /** Loads the margin brackets in a saved {@code leverageBracket} reply. It may be called for each market. */
        public Builder brackets(Path savedReply) {
            market.brackets = with(market.brackets, List.of(savedReply));
            return this;
        }

        /** Lists the symbols in a saved {@code exchangeInfo} reply, with their filters. It may be called for each market. */
        public Builder exchangeInfo(Path savedReply) {
            market.exchangeInfos = with(market.exchangeInfos, List.of(savedReply));
            return this;
        }

        /** Lets prices walk at random, by the seed, with a past to warm up on. {@link MockSymbol} has the levers. */
        public Builder randomMarket() {
            market.random = true;
            return this;
        }

        /**
         * Plays history files, or folders of them, as the market. The clock starts at their first price, unless {@link #dataFrom}, {@link #shiftToPresent}
         * or {@link #frozenAt} says otherwise. Rows before the start are the past.
         */
        public Builder data(List<Path> files) {
            if (files.isEmpty()) {
                throw new IllegalArgumentException("The list of data files is empty. Name at least one.");
            }
            market.data = with(market.data, files);
            return this;
        }

        /** Does as {@link #data(List)}. */
        public Builder data(Path... files) {
            return data(List.of(files));
        }

        /**
         * Trades on paper: the market follows the public prices of {@code production}, {@code demo} or {@code testnet}, and the accounts stay here. A symbol is
         * followed from when a client first names it. No key and no order ever leaves the mock. It cannot run in a simulation.
         */
        public Builder follow(String environment) {
            market.upstreams = Upstream.of(environment);
            return this;
        }

        /** Does as {@link #follow(String)}, for the base URLs of a market, or the roots of another mock. */
        public Builder follow(String restUrl, String streamUrl) {
            market.upstreams = Upstream.of(restUrl, streamUrl);
            return this;
        }

        /** Starts the data at a time of its own. Earlier rows are there to warm up on. */
        public Builder dataFrom(Instant time) {
            market.from = Timeline.requireInRange(time);
            return this;
        }

        /** Ends the data before a time of its own. The market then stands still. */
        public Builder dataTo(Instant time) {
            market.to = Timeline.requireInRange(time);
            return this;
        }

        /** Moves the data in time, by whole candles, so that it starts at the present. */
        public Builder shiftToPresent() {
            market.shiftToPresent = true;
            return this;
        }

        /** Names the symbol of data whose files do not, the only symbols that move in a random market, or those to follow from the start. */
        public Builder symbols(String... symbols) {
            market.symbols = with(
                    market.symbols,
                    Stream.of(symbols)
                            .map(symbol -> symbol.strip().toUpperCase(Locale.ROOT))
                            .toList());
            return this;
        }

        /** Sets how much worse than the price a taker fills where a moving market has no book, in basis points. The default is 1. */
        public Builder slippage(BigDecimal basisPoints) {
            market.rules = new FillRules(basisPoints, market.rules.fundingRate());
            return this;
        }

        /** Sets the funding rate of a moving market that has none of its own, as a fraction. The default is 0.0001. */
        public Builder fundingRate(BigDecimal rate) {
            market.rules = new FillRules(market.rules.slippage(), rate);
            return this;
        }

        /**
         * Starts the mock, and returns when it is ready. The caller closes it. JUnit is not needed.
         *
         * @throws IllegalArgumentException if a setting or a file is unusable
         * @throws IllegalStateException if a port cannot be opened, or the upstream cannot be reached
         */
        public MockExchange start() {
            return startWith(MockServers::start);
        }

        /** The in-process door finds this and {@link #settings} by name, which keeps them out of the API. */
        MockExchange startWith(Function<Settings, RunningExchange> starter) {
            MockExchange exchange = new MockExchange(settings(), starter);
            exchange.running();
            return exchange;
        }

        /**
         * Returns a mock for a field marked {@code @RegisterExtension}. It starts when it is first used.
         *
         * <p>In an instance field, each test has a mock of its own, so tests can run in parallel. In a static field, the
         * tests of a class share one, which is reset before each; they must then run one at a time. JUnit closes it.
         */
        public MockExchange create() {
            return JUnitMockExchange.of(settings());
        }

        Settings settings() {
            return new Settings(
                    host,
                    port,
                    streamPort,
                    apiKey,
                    apiSecret,
                    seed,
                    frozenAt,
                    rateLimited,
                    scenario,
                    replay,
                    market.copy(),
                    speed,
                    acceptsWallClock,
                    notices,
                    List.copyOf(allowed));
        }

        private static <T> List<T> with(List<T> earlier, List<T> more) {
            return Stream.concat(earlier.stream(), List.copyOf(more).stream()).toList();
        }

        private static int requirePort(int port) {
            if (port < 0 || port > MAX_PORT) {
                throw new IllegalArgumentException(
                        port + " is not a port. Give 1 to " + MAX_PORT + ", or 0 for any free one.");
            }
            return port;
        }
    }
}
