package io.github.binancefutures.simulation.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.model.PlaceOrderParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.risk.RiskLimitException;
import io.github.binancefutures.risk.RiskLimitException.Reason;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.OrderState;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A client of a simulated exchange, where BTCUSDT has a mark price of 65,000. */
abstract class RiskFixture {
    static final String BTC = "BTCUSDT";
    static final String ETH = "ETHUSDT";

    @RegisterExtension
    final Simulation simulation =
            Simulation.builder().seed(1).exchange(this::configure).build();

    MockExchange exchange;
    UsdmClient client;
    Trading trading;

    void configure(MockExchange.Builder options) {}

    @BeforeEach
    void connect() {
        exchange = simulation.exchange();
        client = newClient();
        trading = client.trading();
    }

    @AfterEach
    void noRequestBrokeTheSpec() {
        assertThat(exchange.violations()).isEmpty();
    }

    UsdmClient newClient() {
        return simulation.usdmClient().rateBudget(BudgetSharing.OFF).build();
    }

    static void listInverseEther(MockExchange exchange) {
        exchange.coinm().listSymbols("""
                {"symbols":[{"symbol":"ETHUSD_PERP","marginAsset":"ETH","contractSize":10,"pricePrecision":2,"quantityPrecision":0}]}""");
        exchange.symbol("ETHUSD_PERP").setMarkPrice(n("3000"));
        exchange.account().fundCoinm("ETH", BigDecimal.TEN);
    }

    static BigDecimal n(String text) {
        return new BigDecimal(text);
    }

    static OrderRequest buy(String quantity) {
        return OrderRequest.market(BTC, Side.BUY, n(quantity));
    }

    static OrderRequest sell(String quantity) {
        return OrderRequest.market(BTC, Side.SELL, n(quantity));
    }

    static OrderRequest bid(String quantity, String price) {
        return OrderRequest.limit(BTC, Side.BUY, n(quantity), n(price));
    }

    static PlaceOrderParams plainBuy(String quantity) {
        return PlaceOrderParams.builder()
                .symbol(BTC)
                .side(Side.BUY)
                .type(OrderType.MARKET)
                .quantity(n(quantity))
                .build();
    }

    OrderState placed(OrderRequest order) {
        return trading.place(order).orElseThrow();
    }

    void refused(OrderRequest order, Reason reason) {
        refused(() -> placed(order), reason);
    }

    /** Checks the reason, and that the exchange saw nothing of it. */
    void refused(Runnable call, Reason reason) {
        int before = changesSent();
        assertThatThrownBy(call::run)
                .isInstanceOfSatisfying(
                        RiskLimitException.class,
                        refusal -> assertThat(refusal.reason())
                                .as(refusal.getMessage())
                                .isEqualTo(reason));
        assertThat(changesSent()).isEqualTo(before);
    }

    void pass(int seconds) {
        simulation.runFor(Duration.ofSeconds(seconds));
    }

    BigDecimal held(String symbol) {
        return exchange.account().ledger().positions().stream()
                .filter(position -> position.symbol().equals(symbol))
                .map(MockLedger.Position::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private int changesSent() {
        return Stream.of("placeOrder", "placeOrders", "placeAlgoOrder", "modifyOrder", "modifyOrders")
                .mapToInt(operation -> exchange.requests(operation).size())
                .sum();
    }
}
