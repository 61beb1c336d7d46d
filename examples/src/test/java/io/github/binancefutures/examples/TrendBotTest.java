package io.github.binancefutures.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.backtest.Backtest;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrendBotTest {
    @TempDir
    Path folder;

    @Test
    void ridesABreakoutUntilItsTrailingStop() throws IOException {
        // 110 tops the two highs before it. The stop follows to 98% of 120, and the fall to 100 goes through it.
        assertThat(fills("1000", 100, 100, 110, 120, 100, 100)).containsExactly("BUY 110", "SELL 117.6");
    }

    @Test
    void aDaysLossHaltsItBeforeTheNextBreakout() throws IOException {
        assertThat(fills("10", 100, 100, 110, 100, 100, 120, 130)).containsExactly("BUY 110", "SELL 107.8");
        assertThat(fills("1000", 100, 100, 110, 100, 100, 120, 130))
                .containsExactly("BUY 110", "SELL 107.8", "BUY 120");
    }

    private List<String> fills(String dailyLoss, int... closes) throws IOException {
        List<String> rows = new ArrayList<>(List.of("time,open,high,low,close,volume"));
        for (int hour = 0; hour < closes.length; hour++) {
            int open = closes[Math.max(0, hour - 1)];
            int close = closes[hour];
            rows.add(String.format(
                    Locale.ROOT,
                    "%d,%d.00,%d.00,%d.00,%d.00,1000.0",
                    1_704_070_800 + 3600 * hour,
                    open,
                    Math.max(open, close),
                    Math.min(open, close),
                    close));
        }
        Path journal = Files.createTempDirectory(folder, "run").resolve("journal");
        return Backtest.builder()
                .data(Files.write(folder.resolve("DOTUSDT-1h.csv"), rows))
                .slippage(BigDecimal.ZERO)
                .build()
                .run(
                        TrendBot.class,
                        Map.of("symbol", "DOTUSDT", "hours", "2", "loss", dailyLoss, "journal", journal.toString()))
                .fills()
                .stream()
                .map(fill ->
                        fill.side() + " " + fill.price().stripTrailingZeros().toPlainString())
                .toList();
    }
}
