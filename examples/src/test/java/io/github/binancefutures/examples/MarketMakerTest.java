package io.github.binancefutures.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class MarketMakerTest {
    @RegisterExtension
    static final MockExchange exchange = MockExchange.create();

    @Test
    void itTradesBothSidesThroughLostRepliesAndEndsFlat() {
        MarketMaker.run(exchange, 20);

        MockLedger ledger = exchange.account().ledger();
        assertThat(exchange.faultCounts()).containsKey("lose-reply");
        assertThat(ledger.fills())
                .filteredOn(MockLedger.Fill::maker)
                .extracting(MockLedger.Fill::side)
                .contains("BUY", "SELL");
        assertThat(ledger.orders()).extracting(MockLedger.Order::clientOrderId).doesNotHaveDuplicates();
        assertThat(ledger.orders()).extracting(MockLedger.Order::status).doesNotContain("NEW", "PARTIALLY_FILLED");
        assertThat(ledger.positions()).isEmpty();
        assertThat(exchange.report().findings()).isEmpty();
    }
}
