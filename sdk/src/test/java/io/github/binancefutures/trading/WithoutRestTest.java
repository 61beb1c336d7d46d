package io.github.binancefutures.trading;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockLedger;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.signing.Credentials;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A simulated client always has a REST address, so this takes real sockets. */
class WithoutRestTest {
    @RegisterExtension
    final MockExchange exchange = MockExchange.builder()
            .frozenAt(Instant.parse("2026-03-02T10:00:00Z"))
            .create();

    @Test
    void aListGoesOrderByOrder() {
        BigDecimal lot = new BigDecimal("0.01");
        BigDecimal price = new BigDecimal("60000");
        OrderRequest bid = OrderRequest.limit("BTCUSDT", Side.BUY, lot, price);
        try (UsdmClient socket = UsdmClient.builder()
                .webSocketApiUrl(exchange.usdm().webSocketApiUrl())
                .credentials(Credentials.hmac(exchange.apiKey(), exchange.apiSecret()))
                .clock(exchange.clock())
                .build()) {
            List<OrderState> placed = socket
                    .trading()
                    .placeBatch(List.of(OrderRequest.stopMarket("BTCUSDT", Side.SELL, lot, price), bid, bid))
                    .stream()
                    .map(Outcome::orElseThrow)
                    .toList();
            socket.trading().cancelBatch(placed).forEach(Outcome::orElseThrow);
        }

        assertThat(exchange.account().ledger().orders())
                .extracting(MockLedger.Order::status)
                .containsExactly("CANCELED", "CANCELED");
        assertThat(exchange.violations()).isEmpty();
    }
}
