package io.github.binancefutures.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.backtest.Backtest;
import io.github.binancefutures.backtest.BacktestResult;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Ta4jCrossoverTest {
    @Test
    void followsTheAveragesAndEndsFlat(@TempDir Path folder) throws IOException {
        List<Integer> closes = List.of(50, 49, 48, 52, 53, 47, 46, 45, 55, 56, 57);
        Stream<String> rows = IntStream.range(0, closes.size())
                .mapToObj(i -> (1_704_070_800 + 60 * i) + "," + closes.get(i) + ",60,40," + closes.get(i) + ",1000");
        Path file = Files.write(
                folder.resolve("DOTUSDT-1m.csv"),
                Stream.concat(Stream.of("time,open,high,low,close,volume"), rows)
                        .toList());

        BacktestResult result = Backtest.builder()
                .data(file)
                .slippage(BigDecimal.ZERO)
                .build()
                .run(Ta4jCrossover.class, Map.of("symbol", "DOTUSDT", "quantity", "1", "fast", "1", "slow", "3"));

        // 52, 47 and 55 cross the average of three, and each order meets the next open.
        assertThat(result.fills())
                .extracting(fill -> fill.side() + " " + fill.price().intValueExact())
                .containsExactly("BUY 53", "SELL 46", "BUY 56", "SELL 57");
    }
}
