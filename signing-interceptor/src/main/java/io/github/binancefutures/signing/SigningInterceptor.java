package io.github.binancefutures.signing;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.time.Duration;
import java.time.InstantSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Adds the API key, timestamp and signature to requests, as their {@link Security} tag asks.
 *
 * <p>Install it with {@code addInterceptor}, after any interceptor that retries, waits or changes parameters. The
 * signature covers the encoded query followed by the form body, so nothing later may change either, and a timestamp
 * taken before a pause can fall outside {@code recvWindow}.
 *
 * <ul>
 *   <li>The timestamp and signature go last: in the form body if there is one, else in the query. Old ones are
 *       replaced. The signed request carries a {@link Stamp}.
 *   <li>Keys go only to the scheme, host and port of a base URL. A request that is tagged for keys but aimed elsewhere
 *       fails with a {@link SigningException}, and a redirect to elsewhere with a {@link java.net.ProtocolException}.
 *       Other requests to other hosts pass untouched.
 *   <li>A POST, PUT or DELETE to a base URL gets a one-shot body, so that OkHttp does not send an order twice. Also set
 *       {@code followRedirects(false)}, or OkHttp follows a 301, 302 or 303 with a GET. A request of
 *       any method that is tagged with a {@link SingleAttempt} leaves at most once, whatever the client's settings.
 * </ul>
 *
 * <p>Safe for concurrent use. It never retries and never logs. It makes no request of its own, except to measure a
 * {@link ServerClock} that is stale.
 */
public final class SigningInterceptor implements Interceptor {
    private static final String API_KEY_HEADER = "X-MBX-APIKEY";
    private static final Pattern TIMESTAMP_REFUSED = Pattern.compile("\"code\"\\s*:\\s*-1021\\b");
    private static final int ERROR_PEEK_BYTES = 512;

    private final Credentials credentials;
    private final @Nullable RequestSigner requestSigner;
    private final @Nullable ServerClock serverClock;
    private final List<Origin> origins;
    private final Security defaultSecurity;
    private final boolean allowCleartext;

    private SigningInterceptor(Builder builder, Credentials credentials) {
        this.credentials = credentials;
        requestSigner = credentials
                .signer()
                .map(signer -> new RequestSigner(signer, builder.clock, builder.recvWindow))
                .orElse(null);
        serverClock = builder.clock instanceof ServerClock measured ? measured : null;
        origins = List.copyOf(builder.origins);
        defaultSecurity = builder.defaultSecurity;
        allowCleartext = builder.allowCleartext;
    }

    /** {@return a builder, which needs credentials and at least one base URL} */
    public static Builder builder() {
        return new Builder();
    }

    @Override
    public Response intercept(Chain chain) throws IOException {
        SingleAttempt.admit(chain);
        Request request = chain.request();
        Security tag = request.tag(Security.class);
        Origin origin = Origin.of(request.url());
        if (!origins.contains(origin)) {
            if (tag == null || tag == Security.NONE) {
                return SingleAttempt.proceed(chain, request);
            }
            throw new SigningException("This request needs the API key, but it is aimed at " + origin
                    + ", and keys go only to " + origins + ". Correct the URL, or add it with baseUrl(...).");
        }
        requireApplicationInterceptor(chain);
        Security security = requireNonNullElse(tag, defaultSecurity);
        if (security == Security.NONE) {
            return SingleAttempt.proceed(chain, OneShotBody.protect(request));
        }
        requireNoCleartextProxy(origin, chain.getProxy());
        Request keyed = request.newBuilder()
                .header(API_KEY_HEADER, credentials.apiKey())
                .build();
        Request ready = security == Security.SIGNED ? sign(keyed) : keyed;
        Response response = RedirectGuard.proceed(chain, OneShotBody.protect(ready));
        if (serverClock != null && refusesTimestamp(response)) {
            serverClock.invalidate();
        }
        return response;
    }

    private Request sign(Request request) throws SigningException {
        if (requestSigner == null) {
            throw new SigningException("This request must be signed, but the credentials hold only an API key."
                    + " Use Credentials.hmac or Credentials.privateKey.");
        }
        if (serverClock != null) {
            refresh(serverClock);
        }
        return requestSigner.sign(request);
    }

    private static void refresh(ServerClock clock) throws SigningException {
        try {
            clock.syncIfStale();
        } catch (IOException e) {
            // Otherwise go on with the old estimate: at worst the exchange refuses the timestamp, which is harmless.
            if (Thread.currentThread().isInterrupted()) {
                throw new SigningException("Interrupted while measuring the exchange's clock.", e);
            }
        }
    }

    private static boolean refusesTimestamp(Response response) {
        try {
            return response.code() == 400
                    && TIMESTAMP_REFUSED
                            .matcher(response.peekBody(ERROR_PEEK_BYTES).string())
                            .find();
        } catch (IOException e) {
            // The caller meets this failure when it reads the body.
            return false;
        }
    }

    private static void requireApplicationInterceptor(Chain chain) throws SigningException {
        if (chain.connection() != null) {
            throw new SigningException("As a network interceptor, SigningInterceptor cannot stop OkHttp from sending"
                    + " an order twice. Install it with addInterceptor, not addNetworkInterceptor.");
        }
    }

    private void requireNoCleartextProxy(Origin origin, @Nullable Proxy proxy) throws SigningException {
        if (origin.isCleartext()
                && !allowCleartext
                && proxy != null
                && proxy.address() instanceof InetSocketAddress address
                && !Origin.isLoopback(address.getHostString())) {
            throw new SigningException("The API key would cross the network in clear text, to the proxy "
                    + address.getHostString() + ". Use https, bypass the proxy, or set allowCleartext(true).");
        }
    }

    @Override
    public String toString() {
        return "SigningInterceptor[" + credentials + " for " + origins + "]";
    }

    /** Configures a {@link SigningInterceptor}. Not safe for concurrent use. */
    public static final class Builder {
        private final Set<Origin> origins = new LinkedHashSet<>();
        private @Nullable Credentials credentials;
        private InstantSource clock = InstantSource.system();
        private @Nullable Duration recvWindow;
        private Security defaultSecurity = Security.NONE;
        private boolean allowCleartext;

        private Builder() {}

        /**
         * Sets the key to send and sign with. Required.
         *
         * @param credentials the API key and its signer
         * @return this builder
         */
        public Builder credentials(Credentials credentials) {
            this.credentials = requireNonNull(credentials, "credentials");
            return this;
        }

        /**
         * Adds a server that may get the key. Only its scheme, host and port count. At least one is required.
         *
         * @param baseUrl for example {@code https://fapi.binance.com}
         * @return this builder
         * @throws IllegalArgumentException if it is not an HTTP or HTTPS URL
         */
        public Builder baseUrl(String baseUrl) {
            return baseUrl(Origin.parseUrl(baseUrl));
        }

        /**
         * Like {@link #baseUrl(String)}.
         *
         * @param baseUrl a server that may get the key
         * @return this builder
         */
        public Builder baseUrl(HttpUrl baseUrl) {
            origins.add(Origin.of(baseUrl));
            return this;
        }

        /**
         * Sets where timestamps come from; by default, the system clock. A {@link ServerClock} is measured before
         * signing whenever it is stale, and invalidated when the exchange answers -1021. If a measurement fails, the
         * request goes out with the old estimate.
         *
         * @param clock the source of timestamps
         * @return this builder
         */
        public Builder clock(InstantSource clock) {
            this.clock = requireNonNull(clock, "clock");
            return this;
        }

        /**
         * Sets how long a signed request stays valid, unless it has a {@code recvWindow} of its own. By default none is
         * sent, and the exchange allows five seconds.
         *
         * @param recvWindow from one millisecond to one minute
         * @return this builder
         * @throws IllegalArgumentException if it is outside that range
         */
        public Builder recvWindow(Duration recvWindow) {
            if (recvWindow.compareTo(Duration.ofMillis(1)) < 0
                    || recvWindow.compareTo(RequestSigner.MAX_RECV_WINDOW) > 0) {
                throw new IllegalArgumentException("recvWindow must be from 1 ms to 60 s, but is " + recvWindow + ".");
            }
            this.recvWindow = Duration.ofMillis(recvWindow.toMillis());
            return this;
        }

        /**
         * Sets what a request to a base URL gets if it has no {@link Security} tag; by default, nothing. This serves
         * stock generators' clients, which cannot tag their requests.
         *
         * @param security what untagged requests need
         * @return this builder
         */
        public Builder defaultSecurity(Security security) {
            this.defaultSecurity = requireNonNull(security, "security");
            return this;
        }

        /**
         * Allows {@code http://} base URLs other than loopback, such as a mock in another container. Anyone on the path
         * can then read the API key and replay signed requests.
         *
         * @param allow whether keys may cross a network in clear text; false by default
         * @return this builder
         */
        public Builder allowCleartext(boolean allow) {
            this.allowCleartext = allow;
            return this;
        }

        /**
         * Creates the interceptor.
         *
         * @return an interceptor that later changes to this builder do not affect
         * @throws IllegalStateException if credentials or a base URL are missing, or keys would travel in clear text
         */
        public SigningInterceptor build() {
            if (credentials == null) {
                throw new IllegalStateException("No credentials. Call credentials(Credentials.fromEnvironment()).");
            }
            if (origins.isEmpty()) {
                throw new IllegalStateException("No base URL. Call baseUrl(...) for each server that may get the key.");
            }
            for (Origin origin : origins) {
                if (origin.isCleartext() && !allowCleartext && !Origin.isLoopback(origin.host())) {
                    throw new IllegalStateException("The API key would go to " + origin + " in clear text. Use https,"
                            + " or set allowCleartext(true) if this is a test server on a network that you trust.");
                }
            }
            return new SigningInterceptor(this, credentials);
        }
    }
}
