package io.github.binancefutures.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class IncomeReportTest {
    @RegisterExtension
    final MockExchange exchange = MockExchange.builder()
            .frozenAt(Instant.parse("2026-01-05T01:00:00Z"))
            .create();

    @Test
    void itAddsUpThreeMonthsAndSaysThatOlderRowsAreOutOfReach() {
        trade("2026-01-05T02:00:00Z", Side.BUY, "50000"); // This round trip is too old to be listed.
        trade("2026-01-05T09:00:00Z", Side.SELL, "55000");
        trade("2026-03-02T07:00:00Z", Side.BUY, "60000"); // Held through the funding at 08:00 and 16:00.
        trade("2026-03-02T17:00:00Z", Side.SELL, "61000");
        Instant now = Instant.parse("2026-05-20T12:00:00Z");
        exchange.clock().advanceTo(now);

        List<String> lines;
        try (UsdmClient client = MockClients.usdm(exchange)) {
            lines = IncomeReport.report(client.history(), now);
        }

        assertThat(lines.get(0)).matches("Rows from 2025-05-20T12:00:00Z to 2026-02-20T12:0\\S+ are out of reach");
        assertThat(lines.subList(1, lines.size()))
                .containsExactly(
                        "USDT fees: -6.05000000", // 0.05% * (6000 + 6100)
                        "USDT funding: -1.20000000", // 2 * 0.01% * 6000
                        "USDT profit: 100.00000000"); // 0.1 * (61000 - 60000)
        assertThat(exchange.report().findings()).isEmpty();
    }

    /** Trades 0.1 BTC at exactly this price, which then stays the mark price. */
    private void trade(String time, Side side, String at) {
        exchange.clock().advanceTo(Instant.parse(time));
        BigDecimal price = new BigDecimal(at);
        Map<BigDecimal, BigDecimal> level = Map.of(price, BigDecimal.ONE);
        boolean buying = side.equals(Side.BUY);
        exchange.symbol("BTCUSDT").setMarkPrice(price);
        exchange.symbol("BTCUSDT").setBook(buying ? Map.of() : level, buying ? level : Map.of());
        try (UsdmClient client = MockClients.usdm(exchange)) {
            client.trading()
                    .place(OrderRequest.market("BTCUSDT", side, new BigDecimal("0.1")))
                    .orElseThrow();
        }
    }
}
