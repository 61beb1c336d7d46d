package io.github.binancefutures.cli.common;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.cli.sdk.Hosts;
import io.github.binancefutures.cli.sdk.MarketApi;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.valkey.ValkeyBudgetStore;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where to connect: a picocli mixin. */
public final class ConnectionOptions {
    @Option(
            names = "--env",
            paramLabel = "NAME",
            converter = Environments.class,
            completionCandidates = Environments.class,
            description = "Where to connect: ${COMPLETION-CANDIDATES}. There is no default.")
    private @Nullable Environment environment;

    @Option(names = "--rest-url", paramLabel = "URL", description = "The base URL of REST calls. It may have a path.")
    private @Nullable String restUrl;

    @Option(names = "--stream-url", paramLabel = "URL", description = "The base URL of streams, without a route.")
    private @Nullable String streamUrl;

    @Option(names = "--websocket-api-url", paramLabel = "URL", description = "The URL of the WebSocket API.")
    private @Nullable String webSocketApiUrl;

    @Option(names = "--allow-cleartext", description = "Let keys travel unencrypted to a mock on another host.")
    private boolean allowCleartext;

    @Option(
            names = "--budget-store",
            paramLabel = "URL",
            description =
                    "Share the rate budget and any ban through Valkey or Redis: redis://host:port. Default: BINANCE_BUDGET_STORE, which is the place for a URL with a password.")
    private @Nullable String budgetStore;

    /** A way to the exchange that a command cannot do without. */
    public enum Need {
        REST("--rest-url"),
        STREAMS("--stream-url"),
        WEBSOCKET_API("--websocket-api-url");

        private final String option;

        Need(String option) {
            this.option = option;
        }
    }

    /** Tells whether any option names a place. */
    public boolean isGiven() {
        return environment != null || restUrl != null || streamUrl != null || webSocketApiUrl != null;
    }

    /** Returns the options with which another command reaches the same REST server. */
    public String restOptions() {
        return (restUrl == null && environment != null ? "--env " + environment.name() : "--rest-url " + restUrl)
                + (allowCleartext ? " --allow-cleartext" : "");
    }

    /** Tells whether calls may reach the real exchange, by name or by URL. */
    public boolean isProduction() {
        List<String> hosts = givenHosts();
        return Environment.PRODUCTION.equals(environment) || hosts.stream().anyMatch(Production::serves);
    }

    /** Returns a client, which has made no request yet, or throws a {@link UsageException}. */
    public FuturesClient open(Console console, Market market, Keys keys, Need... needs) {
        return build(builder(console, market, keys, needs));
    }

    /** Like {@link #open}, for a command that has more to configure before {@link #build}. */
    public ClientBuilder<? extends FuturesClient> builder(Console console, Market market, Keys keys, Need... needs) {
        requireAddresses(market, needs);
        givenHosts();
        ClientBuilder<? extends FuturesClient> builder =
                ClientBuilder.of(market).allowCleartext(allowCleartext);
        if (environment != null) {
            builder.environment(environment);
        }
        if (restUrl != null) {
            builder.restUrl(restUrl);
        }
        if (streamUrl != null) {
            builder.streamUrl(streamUrl);
        }
        if (webSocketApiUrl != null) {
            builder.webSocketApiUrl(webSocketApiUrl);
        }
        keys.read(console.variables()).ifPresent(builder::credentials);
        shareBudget(console, builder);
        return builder;
    }

    /** Builds the client, or throws a {@link UsageException}. */
    public static FuturesClient build(ClientBuilder<? extends FuturesClient> builder) {
        return UsageException.checking(builder::build);
    }

    /** The store has no thread, and its connection ends with the process. */
    private void shareBudget(Console console, ClientBuilder<?> builder) {
        String url = budgetStore == null ? console.variables().getOrDefault("BINANCE_BUDGET_STORE", "") : budgetStore;
        if (budgetStore == null && url.isBlank()) {
            return;
        }
        builder.budgetStore(UsageException.checking(() -> ValkeyBudgetStore.of(url)))
                .listener(new ClientListener() {
                    @Override
                    public void onBudgetStore(boolean isReachable) {
                        if (!isReachable) {
                            console.notice(
                                    "futures: The budget store cannot be reached, so this process keeps to a cautious share of each limit. FUTURES_DEBUG=1 shows why.");
                        }
                    }
                });
    }

    private void requireAddresses(Market market, Need... needs) {
        List<String> missing = Arrays.stream(needs)
                .filter(need -> url(market, need) == null)
                .map(need -> need.option)
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        String options = String.join(" and ", missing);
        if (environment != null) {
            throw new UsageException("The " + environment.name()
                    + " environment has no published address for this. Give " + options + ".");
        }
        throw new UsageException(
                isGiven()
                        ? "This also needs " + options + "."
                        : "Say where to connect: --env production|demo|testnet, or " + options
                                + ". 'futures mock' runs an exchange on this machine.");
    }

    /** Returns the address that a command will use, or null if there is none. */
    public @Nullable String url(Market market, Need need) {
        String given = switch (need) {
            case REST -> restUrl;
            case STREAMS -> streamUrl;
            case WEBSOCKET_API -> webSocketApiUrl;
        };
        if (given != null || environment == null) {
            return given;
        }
        return switch (need) {
            case REST -> MarketApi.of(market).restUrl(environment);
            case STREAMS -> MarketApi.of(market).streamUrl(environment);
            case WEBSOCKET_API -> MarketApi.of(market).webSocketApiUrl(environment);
        };
    }

    /** Refuses an address that the client would. */
    private List<String> givenHosts() {
        return UsageException.checking(() -> Hosts.ofCalls(restUrl, streamUrl, webSocketApiUrl));
    }

    static final class Environments extends Choices<Environment> {
        Environments() {
            super(
                    "environment",
                    List.of(Environment.PRODUCTION, Environment.DEMO, Environment.TESTNET),
                    Environment::name);
        }
    }
}
