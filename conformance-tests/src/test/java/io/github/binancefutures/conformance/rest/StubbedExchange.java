package io.github.binancefutures.conformance.rest;

import static com.github.tomakehurst.wiremock.client.WireMock.aResponse;
import static com.github.tomakehurst.wiremock.client.WireMock.any;
import static com.github.tomakehurst.wiremock.client.WireMock.anyUrl;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.urlPathMatching;

import com.github.tomakehurst.wiremock.WireMockServer;
import com.github.tomakehurst.wiremock.client.WireMock;
import com.github.tomakehurst.wiremock.core.WireMockConfiguration;
import com.github.tomakehurst.wiremock.verification.LoggedRequest;
import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.model.retrofit.FuturesConverterFactory;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.model.Models;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.SigningInterceptor;
import java.io.IOException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import retrofit2.Call;
import retrofit2.Retrofit;

/** A WireMock server that gives whatever reply a test wants, and the typed clients that call it. */
final class StubbedExchange implements BeforeAllCallback, AfterAllCallback {
    static final String API_KEY = "conformance-key";
    static final String SECRET = "conformance-secret";
    static final Instant NOW = Instant.parse("2026-01-31T12:00:00Z");

    private final WireMockServer server = new WireMockServer(WireMockConfiguration.options()
            .bindAddress("127.0.0.1")
            .dynamicPort()
            .templatingEnabled(false)
            .gzipDisabled(true));
    private final Map<Market, FuturesClient> clients = new EnumMap<>(Market.class);

    private OkHttpClient ownHttp;
    private Retrofit ownRetrofit;

    /** The three ways in which a service offers an operation, and the public interface on a user's own Retrofit. */
    enum View {
        BLOCKING,
        ASYNC,
        WITH_HEADERS,
        RETROFIT
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        server.start();
        String url = "http://127.0.0.1:" + server.port();
        ownHttp = new OkHttpClient.Builder()
                .addInterceptor(SigningInterceptor.builder()
                        .credentials(Credentials.hmac(API_KEY, SECRET))
                        .baseUrl(url)
                        .clock(() -> NOW)
                        .build())
                .build();
        ownRetrofit = new Retrofit.Builder()
                .baseUrl(url)
                .client(ownHttp)
                .addConverterFactory(FuturesConverterFactory.create())
                .validateEagerly(true)
                .build();
        for (Market market : Market.values()) {
            clients.put(
                    market,
                    ClientBuilder.of(market)
                            .restUrl(url)
                            .credentials(Credentials.hmac(API_KEY, SECRET))
                            .rateBudget(BudgetSharing.OFF)
                            .clock(() -> NOW)
                            .readRetries(0)
                            .build());
        }
    }

    @Override
    public void afterAll(ExtensionContext context) {
        clients.values().forEach(FuturesClient::close);
        ownHttp.connectionPool().evictAll();
        server.stop();
    }

    /** Forgets earlier requests, and answers with this from now on. */
    void answer(SpecOperation operation, int status, String body) {
        server.resetAll();
        server.stubFor(any(anyUrl())
                .willReturn(aResponse()
                        .withStatus(status)
                        .withHeader("X-Stub", "yes")
                        .withBody(body)));
        if (!operation.path().endsWith("/time")) {
            server.stubFor(
                    any(urlPathMatching(".*/time")).willReturn(okJson("{\"serverTime\":" + NOW.toEpochMilli() + "}")));
        }
    }

    List<LoggedRequest> requestsTo(String path) {
        return server.findAll(WireMock.anyRequestedFor(WireMock.urlPathEqualTo(path)));
    }

    /** Returns what the blocking service makes of this reply. */
    Object receive(SpecOperation operation, int status, String body) {
        answer(operation, status, body);
        return call(operation, View.BLOCKING);
    }

    /** Makes the operation's example request through the public service of its tag. */
    Object call(SpecOperation operation, View view) {
        String id = operation.id();
        try {
            Class<? extends Model> type = Class.forName("io.github.binancefutures.model."
                            + Character.toUpperCase(id.charAt(0)) + id.substring(1) + "Params")
                    .asSubclass(Model.class);
            Object result =
                    invoke(service(operation, view), id, Models.parse(type, operation.exampleRequest(), List.of()));
            return result instanceof Call<?> call ? call.execute().body() : result;
        } catch (IOException e) {
            throw new AssertionError(operation + " failed without saying whether it was executed", e);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(operation + " has no parameter class", e);
        }
    }

    Object service(SpecOperation operation, View view) {
        String accessor = Pattern.compile("-(.)")
                .matcher(operation.spec().at("/tags/0").asText())
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
        Object service = invoke(clients.get(operation.market()), accessor);
        return switch (view) {
            case BLOCKING -> service;
            case ASYNC -> invoke(service, "async");
            case WITH_HEADERS -> invoke(service, "withHeaders");
            case RETROFIT -> ownRetrofit.create(retrofitInterface(service.getClass()));
        };
    }

    private static Class<?> retrofitInterface(Class<?> service) {
        try {
            return Class.forName(service.getPackageName() + ".retrofit." + service.getSimpleName() + "Api");
        } catch (ClassNotFoundException e) {
            throw new LinkageError(service + " has no Retrofit interface", e);
        }
    }

    /** Calls a public method, and lets what it throws through. */
    static Object invoke(Object target, String name, Object... arguments) {
        Class<?>[] types = Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new);
        try {
            return target.getClass().getMethod(name, types).invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            if (e.getCause() instanceof RuntimeException thrown) {
                throw thrown;
            }
            throw new LinkageError(target.getClass().getSimpleName() + " has no usable " + name, e);
        }
    }
}
