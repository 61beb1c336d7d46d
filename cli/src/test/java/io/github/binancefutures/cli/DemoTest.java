package io.github.binancefutures.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Cli.Result;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.Console.Terminals;
import io.github.binancefutures.mock.MockExchange;
import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DemoTest {
    @Test
    void runsWithoutKeysAndIgnoresTheUsersOwn() {
        Result result = Cli.with(Map.of("BINANCE_API_KEY", "not the mock's")).run("demo");

        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        assertThat(result.out())
                .contains("Settled by a lookup", "Times that the order reached the exchange: 1")
                .containsPattern("Breakout on BTCUSDT(?s).*Fills +[1-9]")
                .doesNotContain("\033");
    }

    @Test
    void itsFiguresFollowTheMocksMarket() throws InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // An hour at which no funding falls due.
        try (MockExchange exchange = MockExchange.builder()
                .frozenAt(Instant.parse("2026-01-05T09:00:00Z"))
                .start()) {
            exchange.clock().resume();
            exchange.symbol("BTCUSDT").setMarkPrice(new BigDecimal("50000"));

            DemoSession.run(new Console(out, out, Map.of(), Terminals.NONE), exchange);

            assertThat(exchange.violations()).isEmpty();
        }
        // Bought 0.01 as maker (0.02%) and 0.02 as taker (0.05%) at 50000; sold 0.03 as taker at 50499.9.
        // Profit 0.03 * 499.9 = 14.997; fees 0.1 + 0.5 + 0.7574985.
        assertThat(out.toString(UTF_8))
                .contains(
                        "0.01 at 50000, fee 0.1 USDT",
                        "Profit 14.997 USDT, fees 1.3574985 USDT",
                        "Wallet: 100013.6395015 USDT");
    }
}
