package io.github.binancefutures.spring.internal;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.ClientStatus;
import io.github.binancefutures.mock.MockAccount;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.mock.MockMarket;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.signing.Credentials;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;

/** Sends clients to a mock exchange. */
record MockRedirection(MockExchange exchange) implements Redirection {
    private static final String EXCHANGE = "binanceFuturesMockExchange";

    static void addTo(ConfigurableApplicationContext context) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        BeanDefinitionRegistry registry = (BeanDefinitionRegistry) beans;
        registry.registerBeanDefinition(EXCHANGE, new RootBeanDefinition(MockExchange.class, MockExchange::start));
        registry.registerBeanDefinition(
                "binanceFuturesMockRedirection", new RootBeanDefinition(MockRedirection.class, () -> {
                    // So that the mock outlives the clients.
                    beans.registerDependentBean(EXCHANGE, ClientFactory.BEAN_NAME);
                    return new MockRedirection(beans.getBean(EXCHANGE, MockExchange.class));
                }));
        beans.addBeanPostProcessor(new ProductionGuard());
    }

    @Override
    public void apply(Account account, ClientBuilder<?> builder) {
        MockMarket market = account.market() == Market.USDM ? exchange.usdm() : exchange.coinm();
        MockAccount keys = account.isDefault() ? exchange.account() : open(account.name());
        builder.restUrl(market.restUrl())
                .streamUrl(market.streamUrl())
                .webSocketApiUrl(market.webSocketApiUrl())
                .credentials(Credentials.hmac(keys.apiKey(), keys.apiSecret()))
                .clock(exchange.clock());
    }

    private MockAccount open(String name) {
        MockAccount opened = exchange.addAccount(name);
        for (MockLedger.Balance funds : exchange.account().ledger().balances()) {
            if (funds.walletBalance().signum() <= 0) {
                continue;
            }
            if (funds.market().equals(Market.USDM.id())) {
                opened.fundUsdm(funds.asset(), funds.walletBalance());
            } else {
                opened.fundCoinm(funds.asset(), funds.walletBalance());
            }
        }
        return opened;
    }

    /** A client that the application builds itself cannot be redirected, so it is stopped before any bean can use it. */
    private static final class ProductionGuard implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof FuturesClient client && new ClientStatus(ClientContext.of(client)).isOnProduction()) {
                client.close();
                throw new IllegalStateException(
                        "The bean " + name + " would trade on production in a test with @WithMockExchange. "
                                + "Let the starter make it, or give it the MockExchange's addresses.");
            }
            return bean;
        }
    }
}
