package io.github.binancefutures.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.ClientSettings;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.BudgetStore;
import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.actuate.endpoint.SanitizableData;
import org.springframework.boot.actuate.endpoint.SanitizingFunction;
import org.springframework.boot.actuate.health.HealthIndicator;
import org.springframework.boot.actuate.health.Status;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** Every client here is put on a simulated machine, so the environments that the properties name are never reached. */
class AutoConfigurationTest {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final OrderRequest BUY = OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.01"));

    @RegisterExtension
    final Simulation simulation = Simulation.builder().build();

    private ApplicationContextRunner bare;
    private ApplicationContextRunner trading;

    @BeforeEach
    void prepare() {
        InstantSource machine =
                ClientContext.of(simulation.usdmClient().build()).settings().clock();
        MockExchange exchange = simulation.exchange();
        bare = new ApplicationContextRunner()
                .withClassLoader(new FilteredClassLoader("org.springframework.boot.health"))
                .withConfiguration(AutoConfigurations.of(BinanceFuturesAutoConfiguration.class))
                .withBean(ClientCustomizer.class, () -> (account, builder) -> builder.clock(machine));
        trading = bare.withPropertyValues(
                "binance.futures.rest-url=" + exchange.restUrl(),
                "binance.futures.stream-url=" + exchange.streamUrl(),
                "binance.futures.api-key=" + exchange.apiKey(),
                "binance.futures.api-secret=" + exchange.apiSecret());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "binance.futures.market=usdm | set binance.futures.environment to demo",
                "binance.futures.rest-url= | There is no default",
                "binance.futures.environment=demo binance.futures.budget-share=101 | from 1 to 100",
                "binance.futures.accounts.hedge.api-key=abc | binance.futures.accounts.hedge.environment",
                "binance.futures.environment=demo binance.futures.api-secret=hush | Set binance.futures.api-key",
                "binance.futures.environment=demo binance.futures.api-key=${NOT_SET} | refers to ${NOT_SET}",
                "binance.futures.environment=demo binance.futures.timeout=0s | timeout must be",
                "binance.futures.environment=demo binance.futures.api-secert=x | api-secert",
                "binance.futures.environment=demo binance.futures.accounts.default.api-key=abc | Give that account another",
                "binance.futures.environment=live | live"
            })
    void propertiesThatMakeNoClientStopTheStartAndSayWhy(String properties, String message) {
        bare.withPropertyValues(properties.split(" ", -1))
                .run(context -> assertThat(context.getStartupFailure()).hasStackTraceContaining(message));
    }

    @Test
    void namedAccountsInheritOptionsButNeverKeysAndAddressesOnlyWhole() {
        trading.withPropertyValues(
                        "binance.futures.recv-window=2s",
                        "binance.futures.accounts.coin.market=COINM",
                        "binance.futures.accounts.far.rest-url=http://127.0.0.1:9/far",
                        "binance.futures.accounts.far.recv-window=3s")
                .run(context -> {
                    ClientSettings main =
                            ClientContext.of(context.getBean(UsdmClient.class)).settings();
                    ClientSettings coin =
                            ClientContext.of(context.getBean(CoinmClient.class)).settings();
                    ClientSettings far = ClientContext.of(context.getBean("farFuturesClient", UsdmClient.class))
                            .settings();

                    assertThat(main.credentials().apiKey())
                            .isEqualTo(simulation.exchange().apiKey());
                    assertThat(coin.credentials()).isNull();
                    assertThat(coin.addresses()).isEqualTo(main.addresses());
                    assertThat(far.addresses().stream()).isNull();
                    assertThat(List.of(main, coin, far))
                            .extracting(settings -> settings.recvWindow().toSeconds())
                            .containsExactly(2L, 2L, 3L);
                });
    }

    @Test
    void thereIsNoDefaultClientBesideNamedAccountsOrTheApplicationsOwnOrWhenTurnedOff() {
        bare.withPropertyValues("binance.futures.environment=demo", "binance.futures.accounts.one.api-key=abc")
                .run(context ->
                        assertThat(context).getBeanNames(FuturesClient.class).containsExactly("oneFuturesClient"));
        bare.withBean("own", UsdmClient.class, () -> simulation.usdmClient().build())
                .run(context ->
                        assertThat(context).getBeanNames(FuturesClient.class).containsExactly("own"));
        bare.withPropertyValues("binance.futures.enabled=false")
                .run(context -> assertThat(context)
                        .doesNotHaveBean(FuturesClient.class)
                        .doesNotHaveBean(HealthIndicator.class));
    }

    @Test
    void healthIsDownWhileSomethingIsOutOfSyncOrTheAddressIsBanned() {
        trading.run(context -> {
            UsdmClient client = context.getBean(UsdmClient.class);
            HealthIndicator health = context.getBean(HealthIndicator.class);
            client.trading().track();
            assertThat(health.health().getStatus()).isEqualTo(Status.UP);

            simulation.exchange().onAny().cutSocket();
            simulation.runUntil(() -> health.health().getStatus().equals(Status.DOWN), PATIENCE);
            assertThat(health.health().getDetails().toString()).contains("which=[userData]");
            simulation.runFor(PATIENCE);
            assertThat(health.health().getStatus()).isEqualTo(Status.UP);

            simulation.exchange().on("ping").ban(Duration.ofMinutes(2));
            assertThatThrownBy(() -> client.marketData().ping()).isInstanceOf(RateLimitException.class);
            assertThat(health.health().getStatus()).isEqualTo(Status.DOWN);
            assertThat(health.health().getDetails().toString()).containsPattern("bannedForSeconds=12[01]");
        });
    }

    @Test
    void aSubscriptionThatWasRefusedForGoodIsUnhealthyUntilItIsClosed() {
        trading.withPropertyValues("binance.futures.api-key=unknownToTheExchange")
                .run(context -> {
                    HealthIndicator health = context.getBean(HealthIndicator.class);
                    Subscription events = context.getBean(UsdmClient.class).userEvents(event -> {});
                    simulation.runUntil(() -> events.state() == StreamState.FAILED, PATIENCE);
                    assertThat(health.health().getStatus()).isEqualTo(Status.DOWN);

                    events.close();

                    assertThat(health.health().getStatus()).isEqualTo(Status.UP);
                });
    }

    @Test
    void metricsAndTheApplicationsListenerBothHearOfARequest() {
        List<String> heard = new ArrayList<>();
        ClientListener listener = new ClientListener() {
            @Override
            public void onRequest(String operationId, int status, Duration latency) {
                heard.add(operationId);
            }
        };
        trading.withBean(SimpleMeterRegistry.class)
                .withBean(ClientListener.class, () -> listener)
                .run(context -> {
                    context.getBean(UsdmClient.class).marketData().ping();

                    assertThat(heard).containsExactly("ping");
                    assertThat(context.getBean(MeterRegistry.class)
                                    .get("binance.requests")
                                    .tags("client", "default", "operation", "ping")
                                    .timer()
                                    .count())
                            .isOne();
                });
    }

    @Test
    void allClientsShareTheApplicationsBudgetStore() {
        Set<String> members = new HashSet<>();
        BudgetStore store = (board, member, row, expired) -> {
            members.add(member);
            return Map.of(member, row);
        };

        trading.withPropertyValues("binance.futures.accounts.coin.market=coinm")
                .withBean(BudgetStore.class, () -> store)
                .run(context -> simulation.runFor(Duration.ofSeconds(5)));

        assertThat(members).hasSize(1);
    }

    @Test
    void aStoreWithABadUrlOrWithoutItsModuleStopsTheStartAndShowsNoPassword() {
        ApplicationContextRunner shared =
                trading.withPropertyValues("binance.futures.budget-store=http://:hush-hush@127.0.0.1");

        shared.run(context -> assertThat(context.getStartupFailure())
                .hasMessageContaining("redis://")
                .hasMessageNotContaining("hush"));
        shared.withClassLoader(
                        new FilteredClassLoader("org.springframework.boot.health", "io.github.binancefutures.valkey"))
                .run(context ->
                        assertThat(context.getStartupFailure()).hasMessageContaining("binance-futures-valkey-budget"));
        shared.withPropertyValues("binance.futures.enabled=false")
                .run(context -> assertThat(context.getBean(SanitizingFunction.class)
                                .apply(new SanitizableData(null, "REDIS_PASSWORD", "hush-hush"))
                                .getValue())
                        .isEqualTo("******"));
    }

    /** Sends an order as it is destroyed, and does not wait for the reply. */
    record LastOrder(UsdmClient client, List<CompletableFuture<Outcome>> sent) implements DisposableBean {
        @Override
        public void destroy() {
            sent.add(client.trading().async().place(BUY));
        }
    }

    @Test
    void aBeanCanTradeWhileItIsDestroyedAndItsCallFinishesBeforeTheClientIsClosed() {
        List<CompletableFuture<Outcome>> sent = new ArrayList<>();
        List<UsdmClient> clients = new ArrayList<>();
        simulation.exchange().on("placeOrder").latency(Duration.ofSeconds(2));

        trading.withInitializer(context -> context.getBeanFactory().registerResolvableDependency(List.class, sent))
                .withBean(LastOrder.class)
                .run(context -> clients.add(context.getBean(UsdmClient.class)));

        assertThat(sent.get(0).join()).isInstanceOf(Outcome.Done.class);
        assertThatThrownBy(() -> clients.get(0).marketData().ping()).hasMessageContaining("closed");
    }

    @Test
    void secretsAreMaskedByNameAndWhereverTheirValueShows() {
        String secret = simulation.exchange().apiSecret();
        trading.run(context -> {
            SanitizingFunction mask = context.getBean(SanitizingFunction.class);
            Map<String, String> shown = new TreeMap<>();
            Map.of(
                            "BINANCE_FUTURES_ACCOUNTS_A_APISECRET",
                            "overridden",
                            "MY_VARIABLE",
                            secret,
                            "sun.java.command",
                            "bot.jar --binance.futures.api-secret=" + secret,
                            "binance.futures.timeout",
                            "5s")
                    .forEach((name, value) -> shown.put(
                            name,
                            mask.apply(new SanitizableData(null, name, value))
                                    .getValue()
                                    .toString()));

            assertThat(shown.values()).containsExactly("******", "******", "5s", "******");
        });
    }
}
