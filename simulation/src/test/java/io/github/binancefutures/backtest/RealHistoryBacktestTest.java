package io.github.binancefutures.backtest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.binancefutures.backtest.Candles.Row;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Holds backtests over the exchange's own dumps against a plain calculation. */
@Tag("recordings")
@Timeout(value = 8, unit = TimeUnit.MINUTES)
class RealHistoryBacktestTest {
    private final Path folder = Path.of(System.getProperty("shared.directory"), "market-data");

    private final List<Path> files = Stream.of("08", "09", "10")
            .map(month -> folder.resolve("FILUSDT-1m-2023-" + month + ".csv.gz"))
            .toList();

    @Test
    void anAverageOverThreeMonthsOfCandles() throws IOException {
        BacktestResult result = Backtest.builder()
                .data(files)
                .build()
                .run(Bots.Average.class, Map.of("symbol", "FILUSDT", "length", "200"));

        PlainCalculation.linear(candles()).average(200).assertMatches(result, 1_000);
    }

    @Test
    void stopsAndTargetsOverThreeMonthsOfCandles() throws IOException {
        BacktestResult result = Backtest.builder()
                .data(files)
                .build()
                .run(Bots.Bracket.class, Map.of("symbol", "FILUSDT", "reach", "0.01", "decimals", "3"));

        PlainCalculation.linear(candles()).bracket(new BigDecimal("0.01"), 3).assertMatches(result, 1_000);
    }

    @Test
    void aDayOfTradesInAnInverseContract() throws IOException {
        Path file = folder.resolve("BTCUSD_PERP-aggTrades-2026-05-08.zip");
        NavigableMap<Long, List<BigDecimal>> trades = new TreeMap<>();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(file))) {
            in.getNextEntry();
            rowsOf(in)
                    .forEach(cells -> trades.computeIfAbsent(Long.parseLong(cells[5]), time -> new ArrayList<>())
                            .add(new BigDecimal(cells[1])));
        }
        Backtest backtest = Backtest.builder().data(file).latency(Duration.ZERO).build();

        PlainCalculation.inverse(trades)
                .average(20)
                .assertMatches(backtest.run(Bots.Average.class, Map.of("symbol", "BTCUSD_PERP", "length", "20")), 100);
        PlainCalculation.inverse(trades)
                .bracket(new BigDecimal("0.002"), 1)
                .assertMatches(
                        backtest.run(
                                Bots.Bracket.class, Map.of("symbol", "BTCUSD_PERP", "reach", "0.002", "decimals", "1")),
                        40);
    }

    private List<Row> candles() throws IOException {
        List<Row> candles = new ArrayList<>();
        for (Path file : files) {
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                rowsOf(in)
                        .forEach(cells -> candles.add(new Row(
                                Long.parseLong(cells[0]),
                                new BigDecimal(cells[1]),
                                new BigDecimal(cells[2]),
                                new BigDecimal(cells[3]),
                                new BigDecimal(cells[4]))));
            }
        }
        return candles;
    }

    private static Stream<String[]> rowsOf(InputStream in) throws IOException {
        return new String(in.readAllBytes(), UTF_8).lines().skip(1).map(line -> line.split(",", -1));
    }
}
