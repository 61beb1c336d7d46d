package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.fields;
import static io.github.binancefutures.mock.internal.operations.TestMarket.number;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.market.HistoryMarket;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What is served for the exchange's own history files, against a plain reading of them. */
@Tag("recordings")
class RealMarketTest {
    private static final Path DATA = Path.of(System.getProperty("shared.directory"), "market-data");

    @Test
    void servedCandlesEqualTheFiles() throws IOException {
        List<Path> files = Stream.of("08", "09", "10")
                .map(month -> DATA.resolve("FILUSDT-1m-2023-" + month + ".csv.gz"))
                .toList();
        List<String> source = new ArrayList<>();
        for (Path file : files) {
            source.addAll(lines(new GZIPInputStream(Files.newInputStream(file))));
        }
        Trader trader = playedToTheEnd(files).alice.on("FILUSDT");

        List<String> served = new ArrayList<>();
        for (int first = 0; first < source.size(); first += 1440) {
            trader.call(
                            "listKlines",
                            "interval=1m limit=1440 startTime="
                                    + source.get(first).split(",", -1)[0])
                    .forEach(row ->
                            served.add(row.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))));
        }

        assertThat(served).hasSize(132_480).isEqualTo(source);
        BigDecimal august = source.stream()
                .limit(31 * 1440)
                .map(line -> number(line.split(",", -1)[5]))
                .reduce(ZERO, BigDecimal::add);
        assertThat(number(fields(trader.call("listKlines", "interval=1M").get(0), "5")))
                .isEqualByComparingTo(august);
    }

    @Test
    void servedCandlesAreThoseOfTheTrades() throws IOException {
        Path file = DATA.resolve("BTCUSD_PERP-aggTrades-2026-05-08.zip");
        ZipInputStream zip = new ZipInputStream(Files.newInputStream(file));
        zip.getNextEntry();
        Map<Long, List<String[]>> minutes = lines(zip).stream()
                .map(line -> line.split(",", -1))
                .collect(Collectors.groupingBy(trade -> Long.parseLong(trade[5]) / 60_000 * 60_000));

        JsonNode served = playedToTheEnd(List.of(file)).alice.inverse().call("listKlines", "interval=1m limit=1500");

        assertThat(served).hasSize(1440);
        for (JsonNode kline : served) {
            List<String[]> trades = minutes.getOrDefault(kline.get(0).asLong(), List.of());
            List<BigDecimal> prices =
                    trades.stream().map(trade -> number(trade[1])).toList();
            assertThat(number(kline.get(5).asText()))
                    .isEqualByComparingTo(
                            trades.stream().map(trade -> number(trade[2])).reduce(ZERO, BigDecimal::add));
            if (!trades.isEmpty()) {
                assertThat(IntStream.rangeClosed(1, 4)
                                .mapToObj(i -> number(kline.get(i).asText())))
                        .usingElementComparator(BigDecimal::compareTo)
                        .containsExactly(
                                prices.get(0),
                                Collections.max(prices),
                                Collections.min(prices),
                                prices.get(prices.size() - 1));
            }
        }
    }

    @Test
    void hourCandlesGiveNoFinerOnes() {
        TestMarket market = playedToTheEnd(
                List.of(DATA.resolve("BTCUSDT-1h-2026-05-08.zip"), DATA.resolve("BTCUSDT-fundingRate-2026-04.zip")));

        assertThat(market.alice.call("listKlines", "interval=1h")).hasSize(25);
        assertThat(market.alice.call("listKlines", "interval=1m")).isEmpty();
        assertThat(market.alice.call("listFundingRates", "startTime=0 endTime=1777593599999 limit=1000"))
                .hasSize(90);
    }

    private static TestMarket playedToTheEnd(List<Path> files) {
        HistoryMarket history = HistoryMarket.of(History.of(files, null));
        TestMarket market = new TestMarket(1, history.firstTime());
        market.checksSpec = false;
        market.watches = false;
        market.control.play(history, FillRules.DEFAULT);
        market.advance(Duration.ofMillis(history.endTime() - market.now));
        return market;
    }

    private static List<String> lines(InputStream file) throws IOException {
        try (file) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .toList();
        }
    }
}
