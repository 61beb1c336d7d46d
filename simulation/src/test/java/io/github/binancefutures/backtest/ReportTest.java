package io.github.binancefutures.backtest;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.mock.internal.spec.MockJson;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.trading.OrderRequest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String HOSTILE = "</script><img src=x>{{data}}$1";

    @TempDir
    static Path folder;

    private static Backtest backtest;
    private static BacktestResult result;

    /** Buys 100 at 5, turns round at 6, and is left short 900. */
    public static final class Turner {
        public Turner(UsdmClient client, Map<String, String> parameters) {
            place(
                    client,
                    5,
                    OrderRequest.market("FILUSDT", Side.BUY, BigDecimal.valueOf(100))
                            .clientOrderId("-A1"));
            place(client, 65, OrderRequest.market("FILUSDT", Side.SELL, BigDecimal.valueOf(1000)));
            place(client, 70, OrderRequest.market("FILUSDT", Side.SELL, new BigDecimal("0.00001")));
        }

        private static void place(UsdmClient client, int second, OrderRequest order) {
            client.timers()
                    .after(Duration.ofSeconds(second), () -> client.trading().place(order));
        }
    }

    @BeforeAll
    static void run() {
        Path file = Candles.write(folder, "FILUSDT", Candles.of("5 5 5 5", "6 6 6 6", "", "4 4 4 4"));
        backtest = Backtest.builder().data(file).slippage(BigDecimal.ZERO).build();
        result = backtest.run(Turner.class, Map.of("note", HOSTILE));
    }

    @Test
    void jsonHasTheFigures() {
        JsonNode json = MockJson.read(result.toJson());

        // Fees of 0.25 and 3, a profit of 100, and 900 times 2 unrealised.
        assertThat(json.path("version").asInt()).isOne();
        assertThat(json.path("startBalance").textValue()).isEqualTo("100000.00000000");
        assertThat(json.path("fees").textValue()).isEqualTo("3.25000000");
        assertThat(json.path("endBalance").textValue()).isEqualTo("100096.75000000");
        assertThat(json.path("endEquity").textValue()).isEqualTo("101896.75000000");
        assertThat(json.path("holdingReturn").textValue()).isEqualTo("-0.20000000");
        assertThat(json.path("fills").intValue()).isEqualTo(2);
        assertThat(json.path("largeFills").intValue()).isOne();
        assertThat(json.path("holes").intValue()).isOne();
        assertThat(json.path("refusedOrders").intValue()).isOne();
    }

    @Test
    void csvHasEachFillAndNoFormula() throws IOException {
        result.writeFills(folder.resolve("fills.csv"));

        assertThat(Files.readAllLines(folder.resolve("fills.csv")))
                .hasSize(3)
                .element(1)
                .asString()
                .matches(
                        "2024-01-31T22:00:05.\\d{3}Z,FILUSDT,BUY,BOTH,MARKET,5,100,0.25,0,false,100,99999.75,\\d+,'-A1,ACCOUNT,false,false,1");
    }

    @Test
    void thePageStandsAloneKeepsTextAsTextAndIsTheSameEachTime() throws IOException {
        result.writeReport(folder.resolve("one.html"));
        backtest.run(Turner.class, Map.of("note", HOSTILE)).writeReport(folder.resolve("two.html"));

        String page = Files.readString(folder.resolve("one.html"));
        assertThat(page.equals(Files.readString(folder.resolve("two.html")))).isTrue();
        assertThat(page)
                .contains(
                        "&lt;/script&gt;&lt;img src=x&gt;{{data}}$1",
                        "var uPlot",
                        "MIT License",
                        "A hole in FILUSDT",
                        "still open")
                // The long pays its own fee, and a tenth of the one that turns it round.
                .contains("<td>long</td><td>100</td><td>5</td><td>6</td><td>0.55</td><td class=\"up\">+99.45</td>")
                .doesNotContain("<img", "<link", " src=\"");
    }
}
