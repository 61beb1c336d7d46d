package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.ApiResponse;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.budget.OrderIntent;
import io.github.binancefutures.runtime.internal.budget.RateBudget;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.call.ExchangeClock;
import io.github.binancefutures.runtime.internal.call.Pipeline;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.SystemPlatform;
import io.github.binancefutures.runtime.internal.spec.Caller;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.ServerClock;
import io.github.binancefutures.signing.SigningInterceptor;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/**
 * Carries the REST calls of services that another project generated, without the SDK: the generated REST clients are
 * built on it. It signs, follows the exchange's
 * clock and sends a change at most once. Safe for concurrent use; close it at the end.
 *
 * <p>It counts its own calls against the spec's rate limits, and refuses one that does not fit instead of queueing it.
 */
public final class StandaloneCaller implements Caller, AutoCloseable {
    private static final Duration TIMEOUT = Duration.ofSeconds(15);
    /** Long enough for a burst of reads to take turns, and too short to wait for a limit's window. */
    private static final CallOptions BRIEF_WAIT = new CallOptions(2, false, Duration.ofSeconds(2), Duration.ZERO);

    private static final CallOptions FOR_THE_CLOCK = new CallOptions(0, true, Duration.ZERO, Duration.ZERO);

    private final Function<Caller, Instant> serverTime;
    private final Resources resources;
    private final Budget budget;
    private final RestTransport transport;
    private final Pipeline pipeline;
    private final Caller caller;

    /**
     * Prepares to call one market. Nothing is sent yet.
     *
     * @param operations that market's generated registry
     * @param restUrl the base URL
     * @param credentials the keys, or null for public calls only
     * @param serverTime reads the exchange's time through the caller that it is given
     * @throws IllegalArgumentException if the URL is not a base URL, or would carry keys unencrypted to another machine
     */
    public StandaloneCaller(
            OperationRegistry operations,
            String restUrl,
            @Nullable Credentials credentials,
            Function<Caller, Instant> serverTime) {
        this.serverTime = serverTime;
        Addresses addresses = Addresses.NONE.withRest(restUrl);
        HttpUrl baseUrl = Objects.requireNonNull(addresses.rest());
        InstantSource localClock = SystemPlatform.CLOCK;
        Platform platform = new SystemPlatform("binance-" + operations.market().id(), localClock);
        ExchangeClock clock =
                new ExchangeClock(new ServerClock(localClock, this::fetchTime), platform.timers(), platform.workers());
        SigningInterceptor signer = credentials == null
                ? null
                : SigningInterceptor.builder()
                        .credentials(credentials)
                        .baseUrl(baseUrl)
                        .clock(clock)
                        .build();
        OkHttpClient http = new OkHttpClient.Builder()
                .callTimeout(TIMEOUT)
                .readTimeout(TIMEOUT)
                .followRedirects(false)
                .build();
        this.resources = new Resources(
                operations.market(), addresses, http, platform, new ClientListener() {}, TrafficLog.OFF, false);
        String account = credentials == null ? "" : credentials.apiKey();
        this.budget =
                new RateBudget(resources, baseUrl, account, localClock, operations.rateLimits(), new NoQueue(clock));
        this.transport = new RestTransport(resources, credentials, signer);
        this.pipeline = new Pipeline(resources, operations::errors, budget, clock, platform.workers());
        this.caller = pipeline.caller(transport, BRIEF_WAIT);
    }

    @Override
    public <R> ApiResponse<R> call(Operation<R> operation, Map<String, String> arguments) {
        return caller.call(operation, arguments);
    }

    @Override
    public <R> CompletableFuture<ApiResponse<R>> callAsync(Operation<R> operation, Map<String, String> arguments) {
        return caller.callAsync(operation, arguments);
    }

    /** Ends the calls in flight, and releases threads and connections. A change already sent has an unknown outcome. */
    @Override
    public void close() {
        pipeline.close();
        budget.close();
        resources.platform().close();
        resources.http().connectionPool().evictAll();
    }

    private Instant fetchTime() throws IOException {
        try {
            return serverTime.apply(pipeline.caller(transport, FOR_THE_CLOCK));
        } catch (BinanceException | IllegalStateException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** No call waits for the budget, so it need not know which orders may overtake which. */
    private record NoQueue(ExchangeClock clock) implements RateBudget.Context {
        @Override
        public OrderIntent intent(OperationFacts operation, Map<String, String> arguments) {
            return OrderIntent.NONE;
        }

        @Override
        public void onBusy() {
            var unusedMeasurement = clock.ready();
        }
    }
}
