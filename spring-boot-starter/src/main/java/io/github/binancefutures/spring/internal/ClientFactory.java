package io.github.binancefutures.spring.internal;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.ClientStatus;
import io.github.binancefutures.micrometer.ClientMetrics;
import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.spring.ClientCustomizer;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Builds the clients, and closes them. Each client's bean depends on this one, and Spring destroys a bean after all that depend on it.
 * So the application's own beans can trade until their last moment.
 */
public final class ClientFactory implements SmartInitializingSingleton, DisposableBean {
    public static final String BEAN_NAME = "binanceFuturesClientFactory";

    private static final Logger LOG = LoggerFactory.getLogger(ClientFactory.class);

    private record Open(String name, FuturesClient client, ClientStatus status, ClientMetrics metrics) {}

    private final BinanceFuturesProperties properties;
    private final ConfigurableListableBeanFactory beans;

    /** The application's registry joins this one last, since its own beans may need a client. */
    private final CompositeMeterRegistry meters = new CompositeMeterRegistry();

    private final List<Open> open = new CopyOnWriteArrayList<>();

    private @Nullable SharedStore shared;

    public ClientFactory(BinanceFuturesProperties properties, ConfigurableListableBeanFactory beans) {
        this.properties = properties;
        this.beans = beans;
    }

    public UsdmClient usdm(String account) {
        return build(account, UsdmClient.builder());
    }

    public CoinmClient coinm(String account) {
        return build(account, CoinmClient.builder());
    }

    /** Returns the status of each client that has been built, by its account's name. */
    Map<String, ClientStatus> statuses() {
        Map<String, ClientStatus> statuses = new TreeMap<>();
        open.forEach(client -> statuses.put(client.name(), client.status()));
        return statuses;
    }

    @Override
    public void afterSingletonsInstantiated() {
        beans.getBeanProvider(MeterRegistry.class).ifUnique(meters::add);
    }

    /** Closing ends a call that is on its way as outcome unknown, so those get time to finish first. */
    @Override
    public void destroy() {
        Duration left = properties.getShutdownTimeout();
        for (Open client : open) {
            try {
                left = client.status().awaitIdle(left);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            if (client.status().hasCallsInFlight()) {
                LOG.warn("The client {} is closed with calls on their way. Check its open orders.", client.name());
            }
            client.client().close();
            client.metrics().close();
        }
        closeStore();
    }

    private synchronized void closeStore() {
        if (shared != null) {
            shared.closer().run();
        }
    }

    /** Returns the store that the properties name, or else the application's own. */
    private synchronized Optional<BudgetStore> store() {
        String url = Account.text(properties.getBudgetStore());
        if (url == null) {
            for (String name : beans.getBeanNamesForType(BudgetStore.class)) {
                // So that the store outlives the clients.
                beans.registerDependentBean(name, BEAN_NAME);
            }
            return Optional.ofNullable(beans.getBeanProvider(BudgetStore.class).getIfAvailable());
        }
        if (shared == null) {
            shared = SharedStore.at(url, beans.getBeanClassLoader());
        }
        return Optional.of(shared.store());
    }

    private <C extends FuturesClient> C build(String name, ClientBuilder<C> builder) {
        Account account = Account.allIn(properties).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        Redirection redirection = beans.getBeanProvider(Redirection.class).getIfAvailable();
        ClientMetrics metrics = new ClientMetrics(meters, name);
        builder.listener(
                beans.getBeanProvider(ClientListener.class).orderedStream().reduce(metrics, Listeners::new));
        try {
            account.tune(builder);
            if (redirection == null) {
                account.connect(builder);
                store().ifPresent(builder::budgetStore);
            }
            beans.getBeanProvider(ClientCustomizer.class)
                    .orderedStream()
                    .forEach(customizer -> customizer.customize(name, builder));
            if (redirection != null) {
                redirection.apply(account, builder);
            }
            C client = metrics.watch(builder.build());
            open.add(new Open(name, client, new ClientStatus(ClientContext.of(client)), metrics));
            return client;
        } catch (IllegalArgumentException | IllegalStateException | UncheckedIOException e) {
            throw new UnusablePropertiesException(account.prefix(), e);
        }
    }
}
