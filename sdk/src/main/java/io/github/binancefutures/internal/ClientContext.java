package io.github.binancefutures.internal;

import io.github.binancefutures.model.ServerTime;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.SafeListener;
import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.budget.OrderIntent;
import io.github.binancefutures.runtime.internal.budget.RateBudget;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.call.ExchangeClock;
import io.github.binancefutures.runtime.internal.call.Pipeline;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.recording.RecordingWriter;
import io.github.binancefutures.runtime.internal.rest.RestTransport;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.websocketapi.WebSocketApiSettings;
import io.github.binancefutures.runtime.internal.websocketapi.WebSocketApiTransport;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.ServerClock;
import io.github.binancefutures.signing.SigningInterceptor;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The working parts of one client. Features are written against this, once for both markets. */
public final class ClientContext implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ClientContext.class);
    /** An order may be waiting for the measurement, and its duration is taken as the round trip. */
    private static final CallOptions FOR_THE_CLOCK = new CallOptions(0, true, Duration.ZERO, Duration.ZERO);

    private static volatile @Nullable Function<AutoCloseable, ClientContext> access;

    private final MarketFacts market;
    private final ClientSettings settings;
    private final Resources resources;
    private final ExchangeClock clock;
    private final Budget budget;
    private final RestTransport rest;
    private final Pipeline pipeline;
    private final @Nullable WebSocketApiTransport websocketApi;
    private final Caller caller;
    private final Caller restCaller;
    private final Caller urgentCaller;
    private final Checkpoint checkpoint = new Checkpoint();
    private final RecentOrderIds recentOrderIds = new RecentOrderIds();
    private final AtomicBoolean limitsAskedFor = new AtomicBoolean();
    private final Map<Class<?>, Object> features = new LinkedHashMap<>();
    private final Deque<AutoCloseable> closeFirst = new ArrayDeque<>();
    private final OrderEchoes orderEchoes = feature(OrderEchoes.class, unused -> new OrderEchoes());
    private final AtomicReference<Runnable> lastWork = new AtomicReference<>(() -> {});
    private boolean closed;

    public ClientContext(MarketFacts market, ClientSettings settings) {
        this.market = market;
        this.settings = settings;
        Addresses addresses = market.addresses(settings);
        Platform platform = settings.platforms()
                .open("binance-" + market.operations().market().id(), settings.clock());
        this.clock = new ExchangeClock(
                new ServerClock(settings.clock(), this::fetchServerTime),
                platform.timers(),
                platform.workers(),
                !platform.isDependable());
        // Whatever can refuse the settings comes before whatever would need closing.
        SigningInterceptor signer = signer(settings, addresses.rest(), clock);
        OkHttpClient http = settings.http().newClient(addresses);
        WebSocketApiSettings socketSettings = market.websocketApiSettings(settings, http.proxy());
        Path recording = settings.recording();
        TrafficLog log = recording == null
                ? TrafficLog.OFF
                : new RecordingWriter(recording, market.operations().market(), platform);
        this.resources = new Resources(
                market.operations().market(),
                addresses,
                http,
                platform,
                new SafeListener(settings.listener(), platform),
                log,
                settings.allowCleartext());
        this.budget = joinBudget();
        this.rest = new RestTransport(resources, settings.credentials(), signer);
        this.pipeline = new Pipeline(resources, market.operations()::errors, budget, clock, platform.workers());
        this.websocketApi = socketSettings == null
                ? null
                : new WebSocketApiTransport(socketSettings, resources, pipeline, budget, clock);
        this.caller = recentOrderIds.notingOrdersOf(newCaller(settings.calls(), true));
        this.restCaller = recentOrderIds.notingOrdersOf(newCaller(settings.calls(), false));
        this.urgentCaller = newCaller(settings.calls().asUrgent(), false);
    }

    /** Returns the parts of a client, for the command line and for tests. */
    public static ClientContext of(AutoCloseable client) {
        return Objects.requireNonNull(access).apply(client);
    }

    public static void reachThrough(Function<AutoCloseable, ClientContext> accessor) {
        access = accessor;
    }

    public Resources resources() {
        return resources;
    }

    public Platform platform() {
        return resources.platform();
    }

    public ClientSettings settings() {
        return settings;
    }

    public MarketFacts market() {
        return market;
    }

    public OperationRegistry operations() {
        return market.operations();
    }

    public ExchangeClock clock() {
        return clock;
    }

    public Checkpoint checkpoint() {
        return checkpoint;
    }

    public Budget budget() {
        return budget;
    }

    /** Returns how many calls are waiting or under way. */
    public int callsInFlight() {
        return pipeline.callsInFlight();
    }

    /** Returns the caller behind the typed services. */
    public Caller caller() {
        return caller;
    }

    /** Returns the orders that this client has lately placed or seen. Every caller that can place one must note it there. */
    public RecentOrderIds recentOrderIds() {
        return recentOrderIds;
    }

    /** Returns a caller that uses REST, unless the client has only the WebSocket API. */
    public Caller restCaller() {
        return restCaller;
    }

    /** Like {@link #restCaller}, but it goes first and may use the budget's reserve: for settling a lost reply, and little else. */
    public Caller urgentCaller() {
        return urgentCaller;
    }

    /** Like {@link #restCaller}, for periodic work. It goes ahead of the user's calls, but never spends the reserve for getting out. */
    public Caller housekeepingCaller() {
        return housekeepingCaller(settings.calls().budgetWait());
    }

    /** Returns a housekeeping caller whose calls fail at once, as not sent, if they would have to wait longer than this. */
    public Caller housekeepingCaller(Duration patience) {
        return newCaller(settings.calls().asHousekeeping(patience), false);
    }

    /** Returns the stream connections. Features that ask for them while being made are closed before them. */
    public StreamHub streams() {
        return feature(
                StreamHub.class,
                context -> new StreamHub(resources, market.streams().limits()));
    }

    public <R> Operation<R> operation(Handle<?, R> handle) {
        return handle.in(operations());
    }

    /** Returns an operation of this client's market. The caller states the type that the spec gives its reply. */
    @SuppressWarnings("unchecked")
    public <R> Operation<R> operation(String operationId) {
        return (Operation<R>) operations().operation(operationId);
    }

    /** Calls an operation with its typed parameters. */
    public <R> CompletableFuture<R> callAsync(String operationId, Object params) {
        Operation<R> operation = operation(operationId);
        return caller().callAsync(operation, operations().arguments(operationId, params))
                .thenApply(ApiResponse::body);
    }

    /** Builds an operation's REST request and drops it, so that what Retrofit learns of it by reflection is known for a real one. */
    public void rehearse(Operation<?> operation, Map<String, String> arguments) {
        if (resources.addresses().rest() != null) {
            rest.prepare(operation, arguments).abort();
        }
    }

    /** Runs a task that may block, on a thread of this client; after {@link #close}, on the calling thread. */
    public void execute(Runnable task) {
        platform().workers().execute(task);
    }

    /** Returns the client's one instance of a feature, made on first use. If it can be closed, it is closed with the client. */
    public synchronized <F> F feature(Class<F> type, Function<ClientContext, F> constructor) {
        Object existing = features.get(type);
        if (existing != null) {
            return type.cast(existing);
        }
        if (closed) {
            throw new IllegalStateException("This client is closed. Build a new one.");
        }
        F made = constructor.apply(this);
        features.put(type, made);
        if (made instanceof AutoCloseable closeable) {
            closeFirst.push(closeable);
        }
        return made;
    }

    /** Has a last piece of work done when the client is closed, while calls still go out. It may block for a few seconds. */
    public void beforeClosing(Runnable work) {
        lastWork.set(work);
    }

    @Override
    public void close() {
        lastWork.getAndSet(() -> {}).run();
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        pipeline.close();
        for (AutoCloseable feature : closeFirst) {
            try {
                feature.close();
            } catch (Exception e) {
                LOG.warn("A part of the client failed to close", Secrets.redact(e));
            }
        }
        if (websocketApi != null) {
            websocketApi.close();
        }
        budget.close();
        resources.trafficLog().close();
        platform().close();
        settings.http().release(resources.http());
    }

    private Caller newCaller(CallOptions options, boolean preferSocket) {
        Caller overRest = new StatedLimits(pipeline.caller(rest, options), budget);
        return checkpoint.before(orderEchoes.watching(
                websocketApi != null && (preferSocket || resources.addresses().rest() == null)
                        ? websocketApi.caller(options, overRest)
                        : overRest));
    }

    private Instant fetchServerTime() throws IOException {
        CallOptions options = clock.isAwaited() ? FOR_THE_CLOCK : FOR_THE_CLOCK.asHousekeeping(Duration.ZERO);
        try {
            if (websocketApi != null && resources.addresses().rest() == null) {
                return websocketApi.fetchServerTime(options);
            }
            Operation<ServerTime> operation = operation(Operations.GET_SERVER_TIME);
            return pipeline.caller(rest, options)
                    .call(operation, Map.of())
                    .body()
                    .serverTime();
        } catch (BinanceException | IllegalStateException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private Budget joinBudget() {
        Credentials credentials = settings.credentials();
        RateBudget.Context context = new RateBudget.Context() {
            @Override
            public ExchangeClock clock() {
                return clock;
            }

            @Override
            public OrderIntent intent(OperationFacts operation, Map<String, String> arguments) {
                return OrderIntents.of(resources.market(), operation, arguments);
            }

            @Override
            public void onBusy() {
                var unusedMeasurement = clock.ready();
                if (resources.addresses().rest() != null && !limitsAskedFor.getAndSet(true)) {
                    var unusedReply = urgentCaller.callAsync(operation(Operations.GET_EXCHANGE_INFO), Map.of());
                }
            }
        };
        return new RateBudget(
                resources,
                settings.budget()
                        .at(
                                market.venue(resources.addresses()),
                                resources.http().proxy()),
                credentials == null ? "" : credentials.apiKey(),
                settings.clock(),
                operations().rateLimits(),
                context);
    }

    private static @Nullable SigningInterceptor signer(
            ClientSettings settings, @Nullable HttpUrl baseUrl, InstantSource clock) {
        Credentials credentials = settings.credentials();
        if (credentials == null || baseUrl == null) {
            return null;
        }
        SigningInterceptor.Builder builder = SigningInterceptor.builder()
                .credentials(credentials)
                .baseUrl(baseUrl)
                .clock(clock)
                .allowCleartext(settings.allowCleartext());
        Duration recvWindow = settings.recvWindow();
        return (recvWindow == null ? builder : builder.recvWindow(recvWindow)).build();
    }
}
