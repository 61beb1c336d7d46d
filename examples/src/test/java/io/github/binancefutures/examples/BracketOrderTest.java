package io.github.binancefutures.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.model.OrderType;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.trading.OrderState;
import java.math.BigDecimal;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BracketOrderTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    private final UsdmClient client = MockClients.usdm(exchange);

    @BeforeEach
    void offerAt65000() {
        quote("64990", "65000");
    }

    @AfterEach
    void endsFlat() {
        assertThat(exchange.report().findings()).isEmpty();
        client.close();
        assertThat(exchange.account().ledger().positions()).isEmpty();
        assertThat(exchange.violations()).isEmpty();
    }

    @Test
    void theTakeProfitFillsAndTheStopIsCancelled() {
        OrderState exit = bracket("67000").run(client.trading(), () -> moveTo("67000"));

        assertThat(exit.type()).isEqualTo(OrderType.TAKE_PROFIT_MARKET);
        assertLegs("STOP_MARKET CANCELED", "TAKE_PROFIT_MARKET FINISHED");
        assertGain("193.40"); // 0.1 * (67000 - 65000) - 0.05% * (6500 + 6700)
    }

    @Test
    void theStopFillsAndTheTakeProfitIsCancelled() {
        OrderState exit = bracket("67000").run(client.trading(), () -> moveTo("64000"));

        assertThat(exit.type()).isEqualTo(OrderType.STOP_MARKET);
        assertLegs("STOP_MARKET FINISHED", "TAKE_PROFIT_MARKET CANCELED");
        assertGain("-106.45"); // 0.1 * (64000 - 65000) - 0.05% * (6500 + 6400)
    }

    @Test
    void aSwingThroughBothLegsSellsOnlyOnce() {
        OrderState exit = bracket("67000").run(client.trading(), () -> {
            moveTo("64000");
            moveTo("67000");
        });

        assertThat(exit.type()).isEqualTo(OrderType.STOP_MARKET);
        assertGain("-106.45");
    }

    @Test
    void theLegsCoverWhatAThinBookLetItBuy() throws Exception {
        exchange.symbol("BTCUSDT")
                .setBook(
                        Map.of(new BigDecimal("64990"), BigDecimal.TEN),
                        Map.of(new BigDecimal("65000"), new BigDecimal("0.04")));

        CompletableFuture.runAsync(() -> bracket("67000").run(client.trading(), () -> moveTo("64000")))
                .get(60, TimeUnit.SECONDS);

        assertLegs("STOP_MARKET FINISHED", "TAKE_PROFIT_MARKET CANCELED");
        assertGain("-42.58"); // 0.04 * (64000 - 65000) - 0.05% * (2600 + 2560)
    }

    @Test
    void aRefusedLegClosesThePositionAndCancelsTheOther() {
        BracketOrder targetBelowTheMarket = bracket("64500");

        assertThatThrownBy(() -> targetBelowTheMarket.run(client.trading(), () -> {}))
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal ->
                                assertThat(ErrorCode.of(refusal)).isEqualTo(ErrorCode.ORDER_WOULD_IMMEDIATELY_TRIGGER));

        assertLegs("STOP_MARKET CANCELED");
        assertGain("-7.4995"); // 0.1 * (64990 - 65000) - 0.05% * (6500 + 6499)
    }

    @Test
    void theStopStaysWhenTheTakeProfitIsCancelledByHand() throws Exception {
        CompletableFuture<Void> guarded = new CompletableFuture<>();
        FutureTask<OrderState> trade =
                new FutureTask<>(() -> bracket("67000").run(client.trading(), () -> guarded.complete(null)));
        new Thread(trade).start();
        guarded.get(60, TimeUnit.SECONDS);
        for (OrderState leg : client.trading().openOrders("BTCUSDT")) {
            if (leg.type().equals(OrderType.TAKE_PROFIT_MARKET)) {
                client.trading().cancel(leg).orElseThrow();
            }
        }

        moveTo("64000");

        assertThat(trade.get(60, TimeUnit.SECONDS).type()).isEqualTo(OrderType.STOP_MARKET);
        assertGain("-106.45");
    }

    private static BracketOrder bracket(String target) {
        return new BracketOrder("BTCUSDT", new BigDecimal("0.1"), new BigDecimal("64000"), new BigDecimal(target));
    }

    private static void quote(String bid, String ask) {
        exchange.symbol("BTCUSDT")
                .setBook(Map.of(new BigDecimal(bid), BigDecimal.TEN), Map.of(new BigDecimal(ask), BigDecimal.TEN));
    }

    private static void moveTo(String bid) {
        quote(bid, new BigDecimal(bid).add(BigDecimal.TEN).toPlainString());
        exchange.symbol("BTCUSDT").sell(new BigDecimal(bid), BigDecimal.ONE);
    }

    private static void assertLegs(String... typesAndStatuses) {
        assertThat(exchange.account().ledger().algoOrders())
                .extracting(leg -> leg.type() + " " + leg.status())
                .containsExactlyInAnyOrder(typesAndStatuses);
    }

    /** Compares the profit of all fills, less their fees. */
    private static void assertGain(String expected) {
        BigDecimal gain = BigDecimal.ZERO;
        for (MockLedger.Fill fill : exchange.account().ledger().fills()) {
            gain = gain.add(fill.realizedProfit()).subtract(fill.commission());
        }
        assertThat(gain).isEqualByComparingTo(expected);
    }
}
