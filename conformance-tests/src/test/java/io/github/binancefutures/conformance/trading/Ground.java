package io.github.binancefutures.conformance.trading;

import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockMarket;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.signing.Credentials;
import io.github.binancefutures.simulation.Simulation;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where a fault run takes place: on the mock's sockets in real time, or in a simulation. */
record Ground(
        MockExchange exchange,
        Function<Market, ClientBuilder<? extends FuturesClient>> builders,
        Supplier<String> fingerprint,
        Runnable end)
        implements AutoCloseable {
    static Ground sockets(long seed) {
        MockExchange exchange = configure(MockExchange.builder().seed(seed)).start();
        return new Ground(
                exchange,
                market -> {
                    MockMarket urls = market == Market.USDM ? exchange.usdm() : exchange.coinm();
                    return ClientBuilder.of(market)
                            .restUrl(urls.restUrl())
                            .streamUrl(urls.streamUrl())
                            .webSocketApiUrl(urls.webSocketApiUrl())
                            .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()))
                            .clock(exchange.clock());
                },
                () -> "none",
                exchange::close);
    }

    static Ground simulated(long seed) {
        Simulation simulation = Simulation.builder()
                .seed(seed)
                .exchange(Ground::configure)
                .patience(Duration.ofMinutes(1))
                .build();
        return new Ground(simulation.exchange(), simulation::client, simulation::fingerprint, simulation::close);
    }

    @Override
    public void close() {
        end.run();
    }

    private static MockExchange.Builder configure(MockExchange.Builder exchange) {
        return exchange.withoutRateLimits().reduceOnlyShrinks();
    }
}
