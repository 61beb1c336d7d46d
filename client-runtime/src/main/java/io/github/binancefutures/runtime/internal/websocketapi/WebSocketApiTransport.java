package io.github.binancefutures.runtime.internal.websocketapi;

import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.call.KeyCheck;
import io.github.binancefutures.runtime.internal.call.Pipeline;
import io.github.binancefutures.runtime.internal.call.Transport;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.WebSocketApi;
import io.github.binancefutures.runtime.internal.spec.Weight;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.KeyType;
import io.github.binancefutures.signing.Security;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import okhttp3.WebSocket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends operations over the WebSocket API. It opens no socket and starts no thread before the first request. */
public final class WebSocketApiTransport implements Transport, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebSocketApiTransport.class);
    /** OkHttp gives a socket up when a ping has no answer by the time of the next. */
    private static final int PING_MILLIS = 10_000;
    /** Other calls may be waiting for these, and may hold the budget that these would wait for. */
    private static final CallOptions UPKEEP = new CallOptions(0, true, Duration.ZERO, Duration.ZERO);

    /** For what no call is waiting for. */
    private static final CallOptions ROUTINE = UPKEEP.asHousekeeping(Duration.ZERO);

    private final WebSocketApiSettings settings;
    private final Pipeline pipeline;
    private final RequestWriter writer;
    private final RequestFlight.Shared shared;
    private final Connector connector;
    private final boolean canLogOn;
    private volatile boolean sessionWanted;

    /** The clock is the exchange's. */
    public WebSocketApiTransport(
            WebSocketApiSettings settings, Resources resources, Pipeline pipeline, Budget budget, InstantSource clock) {
        Credentials credentials = settings.credentials();
        this.settings = settings;
        this.pipeline = pipeline;
        this.writer = new RequestWriter(credentials, settings.recvWindow(), clock);
        this.canLogOn = credentials != null
                && credentials
                        .signer()
                        .filter(signer -> signer.keyType() == KeyType.ED25519)
                        .isPresent();
        Timers realTime = resources.platform().networkTimers();
        this.shared = new RequestFlight.Shared(
                resources.platform(), Duration.ofMillis(resources.http().callTimeoutMillis()));
        this.connector =
                new Connector(resources, realTime, settings.api().connectionLifetime(), new Sockets(resources, budget));
    }

    /** Returns a caller that sends here each operation that has a method, and passes the others on. */
    public Caller caller(CallOptions options, Caller otherwise) {
        Caller own = pipeline.caller(this, options);
        return new Caller() {
            @Override
            public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
                return carries(operation.facts())
                        ? own.call(asMethod(operation), arguments)
                        : otherwise.call(operation, arguments);
            }

            @Override
            public <R> CompletableFuture<ApiResponse<R>> callAsync(
                    Operation<R> operation, Map<String, String> arguments) {
                return carries(operation.facts())
                        ? own.callAsync(asMethod(operation), arguments)
                        : otherwise.callAsync(operation, arguments);
            }
        };
    }

    private boolean carries(OperationFacts operation) {
        return settings.api().methods().containsKey(operation.id());
    }

    @Override
    public Flight prepare(Operation<?> operation, Map<String, String> arguments) {
        WebSocketApi.Method method = asMethod(operation).method();
        KeyCheck.require(operation.facts().id(), method.security(), settings.credentials());
        return new RequestFlight(shared, method.name(), connector::connection, connection -> {
            if (canLogOn && method.security() == Security.SIGNED && !connection.session.isLoggedOn()) {
                sessionWanted = true;
                logOn(connection);
            }
            return writer.write(method, arguments, connection.session.isLoggedOn());
        });
    }

    /** Asks the exchange for its time, for a client that has no REST address. */
    public Instant fetchServerTime(CallOptions options) throws IOException {
        Object status = pipeline.caller(this, options)
                .call(sessionMethod("status"), Map.of())
                .body();
        String millis = status instanceof Map<?, ?> fields ? String.valueOf(fields.get("serverTime")) : "";
        if (!millis.matches("\\d{1,15}")) {
            throw new IOException("The status of the session has no serverTime.");
        }
        return Instant.ofEpochMilli(Long.parseLong(millis));
    }

    /** Call it after closing the pipeline, which ends the requests. */
    @Override
    public void close() {
        connector.close();
    }

    private void logOn(Connection connection) {
        if (!connection.session.beginLogon()) {
            return;
        }
        MethodOperation<Object> logon = sessionMethod("logon");
        Transport onThatConnection = (operation, arguments) -> new RequestFlight(
                shared,
                logon.method().name(),
                () -> CompletableFuture.completedFuture(connection),
                same -> writer.write(logon.method(), arguments, false));
        var unused = pipeline.caller(onThatConnection, ROUTINE)
                .callAsync(logon, Map.of())
                .whenComplete((status, failure) -> {
                    connection.session.endLogon(failure == null);
                    if (failure instanceof ApiException refusal) {
                        LOG.warn("Each request is signed by itself for now, because {}", refusal.getMessage());
                    }
                });
    }

    private <R> MethodOperation<R> asMethod(Operation<R> operation) {
        if (operation instanceof MethodOperation<R> already) {
            return already;
        }
        String id = operation.facts().id();
        return MethodOperation.of(
                operation, Objects.requireNonNull(settings.api().methods().get(id), id));
    }

    private MethodOperation<Object> sessionMethod(String name) {
        return MethodOperation.upkeep(
                Objects.requireNonNull(settings.api().sessionMethods().get(name), name));
    }

    /** Opens this transport's sockets. */
    private final class Sockets implements Connector.Opener {
        private final Resources resources;
        private final ReportedLimits limits;
        private final WebSocket.Factory http;
        private final MethodOperation<Object> handshake;

        Sockets(Resources resources, Budget budget) {
            this.resources = resources;
            // Where there is REST, its exchange information states the sizes of the limits.
            this.limits = new ReportedLimits(
                    settings.rateLimits(),
                    resources.addresses().rest() == null ? rule -> budget.learn(List.of(rule)) : rule -> {});
            this.handshake = MethodOperation.upkeep(new WebSocketApi.Method(
                    "connectWebSocketApi",
                    Security.NONE,
                    Weight.fixed(settings.api().handshakeWeight()),
                    List.of(),
                    Set.of()));
            int usersPing = resources.http().pingIntervalMillis();
            // Half of the frames allowed are left for our pongs.
            int ping = usersPing == 0
                    ? PING_MILLIS
                    : Math.max(usersPing, 2000 / settings.api().pingsPerSecond());
            this.http = resources
                    .platform()
                    .sockets(resources
                            .http()
                            .newBuilder()
                            .cache(null)
                            .pingInterval(Duration.ofMillis(ping))
                            .build());
        }

        @Override
        public Connection create() {
            return new Connection(resources, limits);
        }

        @Override
        public CompletableFuture<?> open(Connection connection, boolean wanted) {
            return pipeline.caller(
                            new Handshake(connection, http, settings.url(), shared.workers()),
                            wanted ? UPKEEP : ROUTINE)
                    .callAsync(handshake, Map.of())
                    .thenRun(() -> {
                        if (sessionWanted) {
                            logOn(connection);
                        }
                    });
        }
    }
}
