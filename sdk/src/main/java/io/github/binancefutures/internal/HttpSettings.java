package io.github.binancefutures.internal;

import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.rest.NoDelaySockets;
import java.net.Proxy;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import okhttp3.Authenticator;
import okhttp3.ConnectionPool;
import okhttp3.ConnectionSpec;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The options that every connection of a client shares. What is absent is left as the user's own client has it. */
public record HttpSettings(
        @Nullable OkHttpClient usersClient,
        @Nullable Proxy proxy,
        Authenticator proxyAuthenticator,
        @Nullable Duration connectTimeout,
        @Nullable Duration timeout) {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(15);
    private static final int IDLE_CONNECTIONS = 32;
    /** Short, because an order written to a connection that the server has dropped meanwhile has an unknown outcome. */
    private static final int IDLE_SECONDS = 50;

    OkHttpClient newClient(Addresses addresses) {
        OkHttpClient.Builder builder = usersClient != null
                ? usersClient.newBuilder()
                : new OkHttpClient.Builder()
                        .connectionPool(new ConnectionPool(IDLE_CONNECTIONS, IDLE_SECONDS, TimeUnit.SECONDS));
        if (usersClient == null && !needsTls(addresses)) {
            // Otherwise OkHttp sets up TLS and reads the JDK's certificates, which is the largest part of starting.
            builder.connectionSpecs(List.of(ConnectionSpec.CLEARTEXT));
        }
        builder.socketFactory(
                new NoDelaySockets(usersClient != null ? usersClient.socketFactory() : SocketFactory.getDefault()));
        if (proxy != null) {
            builder.proxy(proxy).proxyAuthenticator(proxyAuthenticator);
        }
        if (connectTimeout != null) {
            builder.connectTimeout(connectTimeout);
        }
        Duration limit = Objects.requireNonNullElse(timeout, DEFAULT_TIMEOUT);
        if (timeout != null || usersClient == null) {
            builder.callTimeout(limit).readTimeout(limit).writeTimeout(limit);
        } else if (usersClient.callTimeoutMillis() == 0) {
            builder.callTimeout(limit.plusMillis(usersClient.readTimeoutMillis()));
        }
        return builder.followRedirects(false).followSslRedirects(false).build();
    }

    private static boolean needsTls(Addresses addresses) {
        return isTls(addresses.rest()) || isTls(addresses.stream()) || isTls(addresses.websocketApi());
    }

    private static boolean isTls(@Nullable HttpUrl url) {
        return url != null && url.isHttps();
    }

    /** Closes idle connections, unless the pool is the user's. */
    void release(OkHttpClient client) {
        if (usersClient == null) {
            client.connectionPool().evictAll();
        }
    }
}
