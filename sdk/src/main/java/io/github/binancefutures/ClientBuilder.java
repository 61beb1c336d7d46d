package io.github.binancefutures;

import io.github.binancefutures.internal.BudgetChoice;
import io.github.binancefutures.internal.ClientSettings;
import io.github.binancefutures.internal.HttpSettings;
import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.signing.Credentials;
import java.net.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Function;
import okhttp3.Authenticator;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * Configures a client. Say where to connect, with {@link #environment} or with URLs; everything else is optional.
 *
 * <p>Not safe for concurrent use. Building makes no request to the exchange.
 *
 * @param <C> the client that it builds
 */
public final class ClientBuilder<C extends FuturesClient> {
    private final Function<ClientSettings, C> constructor;
    private @Nullable Environment environment;
    private Addresses addresses = Addresses.NONE;
    private @Nullable Credentials credentials;
    private @Nullable OkHttpClient http;
    private @Nullable Proxy proxy;
    private Authenticator proxyAuthenticator = Authenticator.NONE;
    private @Nullable Duration connectTimeout;
    private @Nullable Duration timeout;
    private @Nullable Duration recvWindow;
    private int readRetries = 2;
    private BudgetSharing rateBudget = BudgetSharing.SHARED;
    private Duration budgetWait = Duration.ofSeconds(70);
    private @Nullable Duration orderWait;
    private @Nullable BudgetStore budgetStore;
    private @Nullable String budgetAddress;
    private OptionalInt budgetShare = OptionalInt.empty();
    private InstantSource clock = SystemPlatform.CLOCK;
    private Platform.Factory platforms = SystemPlatform::new;
    private ClientListener listener = new ClientListener() {};
    private @Nullable Path recording;
    private boolean allowCleartext;
    private boolean useWebSocketApi;

    ClientBuilder(Function<ClientSettings, C> constructor) {
        this.constructor = constructor;
    }

    /** Starts a client of either market, for a bot that is written once for both. */
    public static ClientBuilder<? extends FuturesClient> of(Market market) {
        return switch (market) {
            case USDM -> UsdmClient.builder();
            case COINM -> CoinmClient.builder();
        };
    }

    /** Sets where REST calls, streams and the WebSocket API go. There is no default. */
    public ClientBuilder<C> environment(Environment environment) {
        this.environment = Objects.requireNonNull(environment, "environment");
        return this;
    }

    /** Sets the base URL of REST calls, in place of the environment's. It may have a path. */
    public ClientBuilder<C> restUrl(String url) {
        addresses = addresses.withRest(url);
        return this;
    }

    /** Sets the base URL of streams, without a route or {@code /ws}, in place of the environment's. */
    public ClientBuilder<C> streamUrl(String url) {
        addresses = addresses.withStream(url);
        return this;
    }

    /** Sets the full URL of the WebSocket API, in place of the environment's. */
    public ClientBuilder<C> webSocketApiUrl(String url) {
        addresses = addresses.withWebsocketApi(url);
        return this;
    }

    /**
     * Sends each operation that the WebSocket API has over one socket, and the others over REST. Parameters, results and exceptions stay
     * the same. The first such call opens the socket. A client that has a WebSocket API URL but no REST URL does this anyway.
     */
    public ClientBuilder<C> useWebSocketApi(boolean use) {
        this.useWebSocketApi = use;
        return this;
    }

    /** Sets the keys. Public market data needs none. */
    public ClientBuilder<C> credentials(Credentials credentials) {
        this.credentials = Objects.requireNonNull(credentials, "credentials");
        return this;
    }

    /**
     * Builds on your own OkHttp client: its connection pool, TLS, DNS, proxy, timeouts and interceptors. Its retries, redirects, cache and
     * dispatcher are not used, and closing this client leaves it open. Its network interceptors see keys and signatures.
     */
    public ClientBuilder<C> httpClient(OkHttpClient http) {
        this.http = Objects.requireNonNull(http, "http");
        return this;
    }

    /** Sends REST calls and all sockets through a proxy. */
    public ClientBuilder<C> proxy(Proxy proxy) {
        this.proxy = Objects.requireNonNull(proxy, "proxy");
        this.proxyAuthenticator = Authenticator.NONE;
        return this;
    }

    /** Sends REST calls and all sockets through an HTTP proxy that wants a password. */
    public ClientBuilder<C> proxy(Proxy proxy, String username, String password) {
        if (proxy.type() != Proxy.Type.HTTP) {
            throw new IllegalArgumentException(
                    "Only an HTTP proxy takes a password here. For SOCKS, set a java.net.Authenticator.");
        }
        this.proxy = proxy;
        this.proxyAuthenticator = new ProxyLogin(username, password);
        return this;
    }

    /** Sets how long opening a connection may take: ten seconds by default. */
    public ClientBuilder<C> connectTimeout(Duration connectTimeout) {
        this.connectTimeout = positive("connectTimeout", connectTimeout);
        return this;
    }

    /** Sets how long one request may take, from connecting to the reply's last byte: fifteen seconds by default. */
    public ClientBuilder<C> timeout(Duration timeout) {
        this.timeout = positive("timeout", timeout);
        return this;
    }

    /**
     * Sets how long after its timestamp the exchange may act on a signed request: five seconds by default, a minute at most. A shorter
     * window settles a lost reply sooner.
     */
    public ClientBuilder<C> recvWindow(Duration recvWindow) {
        this.recvWindow = positive("recvWindow", recvWindow);
        return this;
    }

    /** Sets how often a read is tried again after a passing fault: twice by default. A change is never tried again. */
    public ClientBuilder<C> readRetries(int readRetries) {
        if (readRetries < 0) {
            throw new IllegalArgumentException("readRetries must be 0 or more, but is " + readRetries + ".");
        }
        this.readRetries = readRetries;
        return this;
    }

    /** Sets whom this client shares its rate budget with. By default, all clients of the same venue in this JVM. */
    public ClientBuilder<C> rateBudget(BudgetSharing sharing) {
        this.rateBudget = Objects.requireNonNull(sharing, "sharing");
        return this;
    }

    /**
     * Shares the rate budget, and any ban, with all processes that use the same store. No call waits for the store, and while it is out of
     * reach the process keeps to a cautious share. {@link #build} waits for it for up to three seconds, to learn of a ban.
     *
     * <p>Give all clients of the process the same instance, and close it after them.
     */
    public ClientBuilder<C> budgetStore(BudgetStore store) {
        this.budgetStore = Objects.requireNonNull(store, "store");
        return this;
    }

    /**
     * Names the address that this client's calls leave from, in any words, if not all clients use the same. Weight and bans are shared
     * among those with one name, and order counts among all. By default it is named by the {@link #proxy}, if any.
     */
    public ClientBuilder<C> budgetAddress(String name) {
        if (name.isBlank()) {
            throw new IllegalArgumentException("budgetAddress must not be blank. Give a name, such as the host's.");
        }
        this.budgetAddress = name.strip();
        return this;
    }

    /**
     * Gives this process a fixed share of each rate limit, for processes that share an address or an account: 25 for each of four.
     * Cancels and closing orders may go beyond it. Give all clients of the process the same share, and they draw on it together. With a
     * {@link #budgetStore}, it is the share to keep to while the store is out of reach.
     *
     * @param percent from 1 to 100
     */
    public ClientBuilder<C> budgetShare(int percent) {
        if (percent < 1 || percent > 100) {
            throw new IllegalArgumentException("budgetShare is a percentage from 1 to 100, but is " + percent + ".");
        }
        this.budgetShare = OptionalInt.of(percent);
        return this;
    }

    /** Sets how long a call may wait for the rate budget: 70 seconds by default. One that would need longer fails at once, as not sent. */
    public ClientBuilder<C> budgetWait(Duration budgetWait) {
        this.budgetWait = notNegative("budgetWait", budgetWait);
        return this;
    }

    /** Like {@link #budgetWait}, for new and modified orders, whose prices go stale: one second by default, unless the budget is off. */
    public ClientBuilder<C> orderWait(Duration orderWait) {
        this.orderWait = notNegative("orderWait", orderWait);
        return this;
    }

    /** Sets the local clock, which also drives every wait and timer apart from network timeouts. Tests pass the mock exchange's. */
    public ClientBuilder<C> clock(InstantSource clock) {
        this.clock = Objects.requireNonNull(clock, "clock");
        // A simulation's clock brings the rest of its world along.
        if (clock instanceof Platform.Factory simulated) {
            platforms = simulated;
        }
        return this;
    }

    /** Sets who is told of requests, latency, budget, reconnects, gaps and queue depth. */
    public ClientBuilder<C> listener(ClientListener listener) {
        this.listener = Objects.requireNonNull(listener, "listener");
        return this;
    }

    /**
     * Records every reply and event in a JSON Lines file, gzipped if its name ends in {@code .gz}. An existing recording is added to.
     * Signatures and listen keys are blanked; balances and orders are not.
     */
    public ClientBuilder<C> record(Path file) {
        this.recording = Objects.requireNonNull(file, "file");
        return this;
    }

    /** Allows keys to travel unencrypted to a host other than loopback, such as a mock in another container. */
    public ClientBuilder<C> allowCleartext(boolean allow) {
        this.allowCleartext = allow;
        return this;
    }

    /**
     * Builds the client. Share it between threads, and close it at the end.
     *
     * @throws IllegalStateException if nothing says where to connect, the WebSocket API is to be used but has no URL, or keys would travel in clear text
     */
    public C build() {
        if (environment == null && addresses.isEmpty()) {
            throw new IllegalStateException(
                    "Say where to connect: environment(Environment.DEMO), environment(Environment.PRODUCTION), or restUrl and streamUrl. There is no default.");
        }
        boolean off = rateBudget == BudgetSharing.OFF;
        if (off && (budgetShare.isPresent() || budgetStore != null)) {
            throw new IllegalStateException(
                    "A rate budget that is OFF has no share and no store. Leave one of the options out.");
        }
        return constructor.apply(new ClientSettings(
                environment,
                addresses,
                credentials,
                new HttpSettings(http, proxy, proxyAuthenticator, connectTimeout, timeout),
                recvWindow,
                new CallOptions(
                        readRetries,
                        false,
                        budgetWait,
                        Objects.requireNonNullElse(orderWait, off ? budgetWait : Duration.ofSeconds(1))),
                new BudgetChoice(rateBudget, budgetShare, budgetStore, budgetAddress),
                clock,
                platforms,
                listener,
                recording,
                allowCleartext,
                useWebSocketApi));
    }

    private static Duration positive(String option, Duration value) {
        if (value.compareTo(Duration.ofMillis(1)) < 0) {
            throw new IllegalArgumentException(option + " must be a millisecond or more, but is " + value + ".");
        }
        return value;
    }

    private static Duration notNegative(String option, Duration value) {
        if (value.isNegative()) {
            throw new IllegalArgumentException(option + " must be zero or more, but is " + value + ".");
        }
        return value;
    }
}
