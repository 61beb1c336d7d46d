package io.github.binancefutures.runtime.internal.rest;

import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.call.KeyCheck;
import io.github.binancefutures.runtime.internal.call.Transport;
import io.github.binancefutures.runtime.internal.spec.Operation;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.signing.Security;
import io.github.binancefutures.signing.SigningInterceptor;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import okhttp3.HttpUrl;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;
import retrofit2.Retrofit;

/** Sends operations over HTTP. Retrofit builds each request from the generated interface; the signer and {@link SendOnce} follow. */
public final class RestTransport implements Transport {
    /** The longest reply that is read, after decompression. The largest real one, USD-M exchange information, is about 1 MiB. */
    public static final int MAX_REPLY_BYTES = 16 << 20;

    private final Resources resources;
    private final @Nullable Credentials credentials;
    private final HttpWire wire;
    private final Map<Class<?>, Object> apis = new ConcurrentHashMap<>();

    /** The signer is absent if there are no credentials or no REST address. */
    public RestTransport(Resources resources, @Nullable Credentials credentials, @Nullable SigningInterceptor signer) {
        this.resources = resources;
        this.credentials = credentials;
        this.wire = new HttpWire(resources, signer);
    }

    @Override
    public Flight prepare(Operation<?> operation, Map<String, String> arguments) {
        OperationFacts facts = operation.facts();
        Security security = credentials == null && operation.keyOptional() ? Security.NONE : facts.security();
        KeyCheck.require(facts.id(), security, credentials);
        Request request = operation instanceof RawOperation raw
                ? raw.request(baseUrl(), arguments)
                : operation.request(this::api, arguments);
        return new HttpFlight(wire, request.newBuilder().tag(Security.class, security), baseUrl());
    }

    private <A> A api(Class<A> type) {
        return type.cast(apis.computeIfAbsent(type, absent -> {
            HttpUrl base = baseUrl();
            HttpUrl folder = base.encodedPath().endsWith("/")
                    ? base
                    : base.newBuilder().addPathSegment("").build();
            return new Retrofit.Builder()
                    .baseUrl(folder)
                    .client(resources.http())
                    .addConverterFactory(SpecConverters.REQUESTS_ONLY)
                    .build()
                    .create(type);
        }));
    }

    private HttpUrl baseUrl() {
        HttpUrl base = resources.addresses().rest();
        if (base == null) {
            throw new IllegalStateException(
                    "This client has no REST address. Build it with an environment, or with restUrl.");
        }
        return base;
    }
}
