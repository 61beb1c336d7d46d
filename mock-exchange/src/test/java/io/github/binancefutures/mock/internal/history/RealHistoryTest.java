package io.github.binancefutures.mock.internal.history;

import static io.github.binancefutures.mock.internal.history.Histories.number;
import static io.github.binancefutures.mock.internal.history.Histories.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("recordings")
class RealHistoryTest {
    private static final Path SHARED = Path.of(System.getProperty("shared.directory"));

    @Test
    void everyRealDumpLoadsWholeAndWithoutAFlaw() {
        Map<String, Integer> counts = new TreeMap<>();
        History history = History.of(List.of(SHARED.resolve("market-data")), null);
        try (HistoryCursor cursor = history.open(flaw -> counts.put(flaw.toString(), 1))) {
            for (HistoryRow row = cursor.next(); row != null; row = cursor.next()) {
                counts.merge(SeriesTally.Key.of(row).toString(), 1, Integer::sum);
            }
        }

        assertThat(counts)
                .isEqualTo(Map.of(
                        "FILUSDT 1m candles", 132_480,
                        "BTCUSD_PERP aggregate trades", 105_280,
                        "BTCUSDT funding rates", 90,
                        "BTCUSDT 1h candles", 24));
        assertThat(history.series()).last().extracting(Series::priceScale).isEqualTo(3);
    }

    @Test
    void realCandlesKeepEveryDigit() throws IOException {
        Path file = SHARED.resolve("market-data/FILUSDT-1m-2023-08.csv.gz");
        try (BufferedReader lines = new BufferedReader(new HistoryFile(file, null).open())) {
            lines.readLine();
            for (HistoryRow row : read(file)) {
                HistoryRow.Candle it = (HistoryRow.Candle) row;
                List<Object> cells = List.of(
                        it.time(),
                        it.open(),
                        it.high(),
                        it.low(),
                        it.close(),
                        it.volume(),
                        it.time() + 59_999,
                        it.turnover(),
                        it.trades(),
                        it.takerBuyVolume(),
                        it.takerBuyTurnover(),
                        0);
                assertThat(cells).hasToString("[" + lines.readLine().replace(",", ", ") + "]");
            }
            assertThat(lines.readLine()).isNull();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"book-usdm-sushiusdt.jsonl", "book-coinm-btcusd_perp.jsonl.gz"})
    void aRecordedBookEndsAsExpected(String name) throws IOException {
        Map<BigDecimal, BigDecimal> asks = new TreeMap<>();
        for (HistoryRow row : read(SHARED.resolve("captures/" + name))) {
            HistoryRow.Book book = (HistoryRow.Book) row;
            if (book.isWhole()) {
                asks.clear();
            }
            for (Level level : book.asks()) {
                asks.compute(level.price(), (price, old) -> level.quantity().signum() == 0 ? null : level.quantity());
            }
        }

        JsonNode expected = MockJson.read(
                Files.readAllBytes(SHARED.resolve("captures/" + name.replaceFirst("\\.jsonl.*", ".expected.json"))));
        assertThat(asks).hasSize(expected.get("askLevels").asInt());
        expected.get("asks")
                .forEach(level -> assertThat(asks.get(number(level.get(0).asText())))
                        .isEqualByComparingTo(level.get(1).asText()));
    }
}
