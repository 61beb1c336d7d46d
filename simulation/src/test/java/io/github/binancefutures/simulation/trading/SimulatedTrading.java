package io.github.binancefutures.simulation.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.ClientBuilder;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.SetPositionModeParams;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.runtime.RateLimitException;
import io.github.binancefutures.simulation.Simulation;
import io.github.binancefutures.trading.OrderRequest;
import io.github.binancefutures.trading.Outcome;
import io.github.binancefutures.trading.Trading;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A client of a simulated exchange, without a rate budget or retried reads unless a test asks for them. */
abstract class SimulatedTrading {
    static final String BTC = "BTCUSDT";
    static final String ETH = "ETHUSDT";
    static final BigDecimal LOT = new BigDecimal("0.01");
    static final Duration PATIENCE = Duration.ofSeconds(60);

    @RegisterExtension
    final Simulation simulation = Simulation.builder()
            .seed(Long.getLong("simulation.seed", 1))
            .exchange(this::configure)
            .build();

    MockExchange exchange;
    UsdmClient client;
    Trading trading;

    void configure(MockExchange.Builder options) {}

    @BeforeEach
    void connect() {
        exchange = simulation.exchange();
        client = connect(simulation.usdmClient());
        trading = client.trading();
    }

    @AfterEach
    void noRequestBrokeTheSpec() {
        assertThat(exchange.violations()).isEmpty();
    }

    <C extends FuturesClient> C connect(ClientBuilder<C> builder) {
        return builder.rateBudget(BudgetSharing.OFF).readRetries(0).build();
    }

    /** Returns a client as a user gets it, with a rate budget. */
    UsdmClient budgeted() {
        return simulation.usdmClient().build();
    }

    /** Has the exchange tell a client to send nothing for a while. */
    void pause(UsdmClient budgeted, Duration length) {
        exchange.on("ping").rateLimit(length);
        assertThatThrownBy(() -> budgeted.marketData().ping()).isInstanceOf(RateLimitException.class);
    }

    /** Returns another program on the same account. */
    Trading elsewhere() {
        return connect(simulation.usdmClient()).trading();
    }

    void useHedgeMode() {
        client.account()
                .setPositionMode(SetPositionModeParams.builder().hedgeMode(true).build());
    }

    /** Lists this many more symbols, each at a price of 100. */
    List<String> listSymbols(int count) {
        List<String> symbols = IntStream.range(0, count)
                .mapToObj(index -> "COIN" + index + "USDT")
                .toList();
        exchange.usdm()
                .listSymbols(symbols.stream()
                        .map(symbol -> "{\"symbol\":\"" + symbol
                                + "\",\"marginAsset\":\"USDT\",\"pricePrecision\":2,\"quantityPrecision\":1}")
                        .collect(Collectors.joining(",", "{\"symbols\":[", "]}")));
        symbols.forEach(symbol -> exchange.symbol(symbol).setMarkPrice(number("100")));
        return symbols;
    }

    /** Leaves this much in the BTC book to sell to, and plenty to buy. */
    void leaveBid(String quantity) {
        exchange.symbol(BTC).setBook(Map.of(number("64999"), number(quantity)), Map.of(number("65001"), number("500")));
    }

    Duration timeOf(Runnable action) {
        Instant start = simulation.now();
        action.run();
        return Duration.between(start, simulation.now());
    }

    void pass(int seconds) {
        simulation.runFor(Duration.ofSeconds(seconds));
    }

    /** Returns the net position by the exchange's ledger. */
    BigDecimal held(String symbol) {
        return ledger().positions().stream()
                .filter(position -> position.symbol().equals(symbol))
                .map(MockLedger.Position::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    List<MockLedger.AlgoOrder> restingConditional() {
        return ledger().algoOrders().stream()
                .filter(order -> order.status().equals("NEW"))
                .toList();
    }

    List<MockLedger.Order> restingOrdinary() {
        return ledger().orders().stream()
                .filter(order -> Set.of("NEW", "PARTIALLY_FILLED").contains(order.status()))
                .toList();
    }

    static BigDecimal number(String text) {
        return new BigDecimal(text);
    }

    static OrderRequest bid(String price) {
        return OrderRequest.limit(BTC, Side.BUY, LOT, number(price));
    }

    static OrderRequest buy() {
        return OrderRequest.market(BTC, Side.BUY, LOT);
    }

    static OrderRequest stop() {
        return OrderRequest.stopMarket(BTC, Side.SELL, LOT, number("64000"));
    }

    MockLedger ledger() {
        return exchange.account().ledger();
    }

    void until(BooleanSupplier condition) {
        simulation.runUntil(condition, PATIENCE);
    }

    static Outcome.Done done(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Done.class);
        return (Outcome.Done) outcome;
    }

    static Outcome.NotDone notDone(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.NotDone.class);
        return (Outcome.NotDone) outcome;
    }

    static Outcome.Unknown unknown(Outcome outcome) {
        assertThat(outcome).isInstanceOf(Outcome.Unknown.class);
        return (Outcome.Unknown) outcome;
    }
}
