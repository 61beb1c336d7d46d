package io.github.binancefutures.micrometer;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.ClientStatus;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.LimitUsage;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.TimeGauge;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reports one client to Micrometer. It is the client's listener, and then watches it:
 *
 * <pre>{@code
 * ClientMetrics metrics = new ClientMetrics(registry, "main");
 * UsdmClient client = metrics.watch(UsdmClient.builder().environment(Environment.DEMO).listener(metrics).build());
 * }</pre>
 *
 * <p>No tag holds a symbol, an id or a key, so the number of meters does not grow with what the client trades. Safe for concurrent use.
 */
public final class ClientMetrics implements ClientListener, AutoCloseable {
    /** More than the spec has, so that only raw calls can reach it. */
    private static final int MOST_OPERATIONS = 200;

    private static final int MOST_STREAM_KINDS = 40;
    private static final Pattern STREAM_KIND = Pattern.compile("[!@][A-Za-z]+|^userData$| book$");

    private static final String OUTCOMES = "binance.outcomes";

    private record Limit(String name, Duration window) {}

    private final MeterRegistry registry;
    private final Tags client;
    private final BoundedValues operations = new BoundedValues(MOST_OPERATIONS);
    private final BoundedValues streamKinds = new BoundedValues(MOST_STREAM_KINDS);
    private final Map<Tags, Timer> requests = new ConcurrentHashMap<>();
    private final Map<Limit, LimitUsage> lastUsage = new ConcurrentHashMap<>();
    private final Set<Meter> meters = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable FuturesClient> watched = new AtomicReference<>();
    private final AtomicBoolean hasStore = new AtomicBoolean();
    private volatile boolean storeIsUp;

    /** Tags every meter with the client's name, which must differ from that of any other open client in the registry. */
    public ClientMetrics(MeterRegistry registry, String clientName) {
        this.registry = Objects.requireNonNull(registry, "registry");
        this.client = Tags.of("client", Objects.requireNonNull(clientName, "clientName"));
    }

    /**
     * Adds the gauges that are read from the client: sync state, queue depth, event lag, clock offset and bans.
     *
     * @return the same client
     * @throws IllegalStateException if this already watches a client, or the client is closed
     */
    public <C extends FuturesClient> C watch(C futuresClient) {
        ClientStatus status = new ClientStatus(ClientContext.of(futuresClient));
        if (!watched.compareAndSet(null, futuresClient)) {
            throw new IllegalStateException(
                    "These metrics already watch a client. Give each client a ClientMetrics of its own.");
        }
        for (ClientStatus.Part part : ClientStatus.Part.values()) {
            Tags tags = client.and("part", part.name().toLowerCase(Locale.ROOT));
            gauge(
                    "binance.sync.in",
                    "Streams, books or trackers that are in sync",
                    tags,
                    () -> status.sync(part).inSync());
            gauge(
                    "binance.sync.out",
                    "Streams, books or trackers that are out of sync",
                    tags,
                    () -> status.sync(part).outOfSync().size());
        }
        gauge("binance.queue.depth", "Events that wait for the slowest listener", client, status::longestQueue);
        millis(
                "binance.event.lag",
                "Age of the slowest connection's latest event when it was read",
                () -> status.eventLag().map(lag -> (double) lag.toMillis()).orElse(Double.NaN));
        millis(
                "binance.clock.offset",
                "How far the exchange's clock is ahead of the local one",
                () -> status.clockOffset().toMillis());
        millis(
                "binance.ban.remaining",
                "How much longer the exchange has told this address to stay away",
                () -> status.banLeft().toMillis());
        // An alert on an increase misses the first one of a counter that was not there before.
        for (String call : List.of("place", "modify", "cancel", "cancelAll", "closePosition")) {
            counter(OUTCOMES, "Calls of the safe path", client.and("call", call, "outcome", "unknown"));
        }
        futuresClient.rateLimits().forEach(this::onBudget);
        return futuresClient;
    }

    @Override
    public void onRequest(String operationId, int status, Duration latency) {
        Tags tags = client.and("operation", operations.of(operationId), "status", Integer.toString(status));
        requests.computeIfAbsent(tags, unused -> timer("binance.requests", "Requests that were sent", tags))
                .record(latency);
    }

    @Override
    public void onOutcome(String call, String outcome) {
        count(OUTCOMES, "Calls of the safe path", client.and("call", call, "outcome", outcome));
    }

    @Override
    public void onBudgetWait(String operationId, Duration waited) {
        timer("binance.budget.waits", "Waits for the rate budget", client.and("operation", operations.of(operationId)))
                .record(waited);
    }

    @Override
    public void onBudget(LimitUsage usage) {
        Limit limit = new Limit(usage.name(), usage.window());
        if (lastUsage.put(limit, usage) == null) {
            Tags tags =
                    client.and("limit", limit.name(), "window", limit.window().toSeconds() + "s");
            gauge(
                    "binance.budget.used",
                    "What is spent of a rate limit in its window",
                    tags,
                    () -> usageOf(limit).used());
            gauge(
                    "binance.budget.limit",
                    "What a rate limit allows in its window",
                    tags,
                    () -> usageOf(limit).limit());
        }
    }

    @Override
    public void onBudgetStore(boolean reachable) {
        storeIsUp = reachable;
        if (!hasStore.getAndSet(true)) {
            gauge(
                    "binance.budget.store.up",
                    "Whether the budget store can be reached",
                    client,
                    () -> storeIsUp ? 1 : 0);
        }
    }

    @Override
    public void onReconnect(String connection) {
        count("binance.reconnects", "Connections that were lost", client.and("connection", connection));
    }

    @Override
    public void onGap(String stream) {
        count("binance.gaps", "Times that events may have been missed", client.and("stream", kindOf(stream)));
    }

    /** Removes the meters from the registry, so that another client can have this name. Close the client first. */
    @Override
    public void close() {
        meters.forEach(registry::remove);
        meters.clear();
    }

    /** The client knows when a window has ended, whereas the last reply goes on saying that it is full. */
    private LimitUsage usageOf(Limit limit) {
        FuturesClient source = watched.get();
        return (source == null ? List.<LimitUsage>of() : source.rateLimits())
                .stream()
                        .filter(usage -> limit.equals(new Limit(usage.name(), usage.window())))
                        .findFirst()
                        .orElseGet(() -> Objects.requireNonNull(lastUsage.get(limit)));
    }

    private String kindOf(String stream) {
        Matcher kind = STREAM_KIND.matcher(stream);
        return kind.find() ? streamKinds.of(kind.group().replaceAll("[^A-Za-z]", "")) : BoundedValues.OTHER;
    }

    private Timer timer(String name, String description, Tags tags) {
        return kept(Timer.builder(name).description(description).tags(tags).register(registry));
    }

    private void count(String name, String description, Tags tags) {
        counter(name, description, tags).increment();
    }

    private Counter counter(String name, String description, Tags tags) {
        return kept(Counter.builder(name).description(description).tags(tags).register(registry));
    }

    private void gauge(String name, String description, Tags tags, Supplier<Number> value) {
        kept(Gauge.builder(name, value).description(description).tags(tags).register(registry));
    }

    private void millis(String name, String description, Supplier<Number> value) {
        kept(TimeGauge.builder(name, value, TimeUnit.MILLISECONDS)
                .description(description)
                .tags(client)
                .register(registry));
    }

    private <M extends Meter> M kept(M meter) {
        meters.add(meter);
        return meter;
    }
}
