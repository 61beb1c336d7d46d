package io.github.binancefutures.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.Environment;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.time.InstantSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.context.junit.jupiter.SpringJUnitConfig;

@WithMockExchange
@SpringJUnitConfig(BinanceFuturesAutoConfiguration.class)
@TestPropertySource(
        properties = {
            "binance.futures.rest-url=not a URL, so that only the mock can be reached",
            "binance.futures.api-key=${NOT_SET_IN_TESTS}",
            "binance.futures.accounts.hedge.private-key-file=/no/such/key.pem",
            "management.health.binance-futures.enabled=false"
        })
@DirtiesContext
class WithMockExchangeTest {
    @Test
    void eachAccountTradesOnItsOwnMockAccount(
            @Autowired MockExchange exchange,
            @Autowired UsdmClient main,
            @Autowired @Qualifier("hedge") UsdmClient hedge) {
        main.trading().place(OrderRequest.market("BTCUSDT", Side.BUY, new BigDecimal("0.01")));
        hedge.trading().place(OrderRequest.market("BTCUSDT", Side.SELL, new BigDecimal("0.02")));

        assertThat(exchange.account().ledger().orders())
                .singleElement()
                .satisfies(order -> assertThat(order.filledQuantity()).isEqualByComparingTo("0.01"));
        assertThat(exchange.account("hedge").ledger().orders())
                .singleElement()
                .satisfies(order -> assertThat(order.filledQuantity()).isEqualByComparingTo("0.02"));
    }

    @Test
    void aClientThatTheApplicationBuiltForProductionIsRefused(@Autowired AutowireCapableBeanFactory beans) {
        try (Simulation simulation = Simulation.builder().build()) {
            InstantSource offline =
                    ClientContext.of(simulation.usdmClient().build()).settings().clock();
            UsdmClient own = UsdmClient.builder()
                    .environment(Environment.PRODUCTION)
                    .clock(offline)
                    .build();

            assertThatThrownBy(() -> beans.initializeBean(own, "own"))
                    .hasStackTraceContaining("would trade on production");
        }
    }
}
