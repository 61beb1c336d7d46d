package io.github.binancefutures.runtime;

import io.github.binancefutures.runtime.internal.Addresses;
import io.github.binancefutures.runtime.internal.Environments;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a client connects: one value for REST, streams and the WebSocket API, so that they cannot point at different places.
 *
 * <p>There is no default. For another venue with the same API, make your own with {@link #builder}. A transport that an environment has
 * no address for fails when it is used; it never falls back to production.
 */
public final class Environment {
    /** The real exchange, with real money. */
    public static final Environment PRODUCTION = new Environment("production");

    /** Demo trading. It has its own keys, and no published WebSocket API host. */
    public static final Environment DEMO = new Environment("demo");

    /** The older testnet. It has its own keys. */
    public static final Environment TESTNET = new Environment("testnet");

    static {
        Environments.reachThrough(Environment.class, environment -> Optional.ofNullable(environment.addresses));
    }

    private final String name;
    private final @Nullable Addresses addresses;

    private Environment(String name) {
        this(name, null);
    }

    private Environment(String name, @Nullable Addresses addresses) {
        this.name = name;
        this.addresses = addresses;
    }

    /** Starts an environment of your own. The name appears in error messages. */
    public static Builder builder(String name) {
        return new Builder(Objects.requireNonNull(name, "name"));
    }

    /** Returns the environment's name, such as {@code production}. */
    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }

    /** Collects the addresses of one market of a venue. A base URL may have a path. */
    public static final class Builder {
        private final String name;
        private Addresses addresses = Addresses.NONE;

        private Builder(String name) {
            this.name = name;
        }

        /** Sets the base URL of REST calls, such as {@code https://api.example.com}. */
        public Builder restUrl(String url) {
            addresses = addresses.withRest(url);
            return this;
        }

        /** Sets the base URL of streams, without a route or {@code /ws}. */
        public Builder streamUrl(String url) {
            addresses = addresses.withStream(url);
            return this;
        }

        /** Sets the full URL of the WebSocket API. */
        public Builder webSocketApiUrl(String url) {
            addresses = addresses.withWebsocketApi(url);
            return this;
        }

        /** Says whether the venue splits its streams over routes as the exchange does, which is the default. */
        public Builder streamRoutes(boolean routed) {
            addresses = addresses.withStreamRoutes(routed);
            return this;
        }

        /** Returns the environment. */
        public Environment build() {
            return new Environment(name, addresses);
        }
    }
}
