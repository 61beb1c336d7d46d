package io.github.binancefutures.conformance.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.cli.Futures;
import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.history.HistoryCursor;
import io.github.binancefutures.mock.internal.history.HistoryRow;
import io.github.binancefutures.trading.PendingChange;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens what users stored with the release. The released build ran the scenario, and wrote the other files while
 * 0.25 BTC traded at 65000.5, the book changed, 1.5 traded at 65001, and the account bought 0.01 at 65010.
 */
class ReleasedFilesTest {
    private static final Path FILES =
            Path.of(System.getProperty("project.root"), "conformance-tests/src/test/resources/released/991e8ee");

    @Test
    void everyLineOfTheRecordingsIsRead() {
        assertThat(futures("check --strict", file("recording.jsonl"), file("recording.jsonl.gz")))
                .isEqualTo("13 checked, 0 failed, 0 drifted\n");
    }

    @Test
    void theGzipRecordingReplaysToItsBook() {
        assertThat(futures("book usdm BTCUSDT --json --replay", file("recording.jsonl.gz")))
                .contains("""
                        "bids":[["64985.50","0.700"],["64980.00","2.000"],["64970.00","1.000"]],\
                        "asks":[["65010.00","0.100"],["65020.00","3.000"]]""");
    }

    @Test
    void theScenarioRunsAndExportsAreStillWrittenAsTheyWere() throws IOException {
        try (MockExchange exchange =
                MockExchange.builder().scenario(FILES.resolve("scenario.json")).start()) {
            String export = "export usdm listKlines symbol=BTCUSDT interval=1m --from 2026-01-05T08:55Z --rest-url "
                    + exchange.usdm().restUrl();

            assertThat(exchange.clock().instant()).isEqualTo("2026-01-05T09:00:00Z");
            assertThat(exchange.account("hedger").ledger().balances())
                    .asString()
                    .contains("2500");
            assertThat(futures(export)).isEqualTo(Files.readString(FILES.resolve("BTCUSDT-klines.csv")));
            assertThat(futures(export, "--json")).isEqualTo(Files.readString(FILES.resolve("BTCUSDT-klines.jsonl")));
        }
    }

    @Test
    void pendingChangesOfEveryKindAreReadWhole() throws IOException {
        assertThat(Files.readAllLines(FILES.resolve("pending-changes.txt")))
                .hasSize(7)
                .allSatisfy(stored -> {
                    PendingChange change = PendingChange.parse(stored);

                    assertThat(change).hasToString(stored);
                    assertThat(change.symbol()).isEqualTo("BTCUSDT");
                    assertThat(change.clientOrderId()).isEqualTo("kept-1");
                    assertThat(change.deadline()).isEqualTo(Instant.parse("2026-01-05T09:00:05.250Z"));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "BTCUSDT-klines, 5, candles, close=65000.0",
        "BTCUSDT-mark-price-klines, 5, mark price candles, close=65000.0",
        "BTCUSDT-aggregate-trades, 3, aggregate trades, price=65010.00",
        "BTCUSDT-trades, 3, trades, quantity=0.010",
        "funding-rates, 2, funding rates, rate=-0.00002500"
    })
    void exportsLoadAsHistory(String name, int count, String kind, String inLastRow) {
        for (String ending : List.of(".csv", ".jsonl")) {
            List<HistoryRow> rows = history(name + ending);

            assertThat(rows)
                    .hasSize(count)
                    .allMatch(row -> row.kind().toString().equals(kind));
            assertThat(rows).last().asString().contains("symbol=BTCUSDT", inLastRow);
        }
    }

    @Test
    void recordingsLoadAsHistory() {
        assertThat(history("recording.jsonl"))
                .filteredOn(HistoryRow.Trade.class::isInstance)
                .extracting(row -> ((HistoryRow.Trade) row).quantity().toString())
                .containsExactly("0.250", "1.500");
        assertThat(history("recording.jsonl.gz")).last().asString().contains("price=64985.50, quantity=0.700");
    }

    private static List<HistoryRow> history(String name) {
        List<HistoryRow> rows = new ArrayList<>();
        try (HistoryCursor cursor = History.of(List.of(FILES.resolve(name)), null)
                .open(flaw -> {
                    throw new AssertionError(flaw.toString());
                })) {
            for (HistoryRow row = cursor.next(); row != null; row = cursor.next()) {
                rows.add(row);
            }
        }
        return rows;
    }

    private static String file(String name) {
        return FILES.resolve(name).toString();
    }

    private static String futures(String words, String... more) {
        List<String> arguments = new ArrayList<>(List.of(words.split(" ", -1)));
        arguments.addAll(List.of(more));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        int status =
                Futures.run(new Console(out, err, Map.of(), Console.Terminals.NONE), arguments.toArray(String[]::new));

        assertThat(status).as(err.toString(UTF_8) + out.toString(UTF_8)).isZero();
        return out.toString(UTF_8);
    }
}
