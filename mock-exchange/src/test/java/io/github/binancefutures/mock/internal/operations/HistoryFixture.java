package io.github.binancefutures.mock.internal.operations;

import static io.github.binancefutures.mock.internal.operations.TestMarket.START;
import static io.github.binancefutures.mock.internal.operations.TestMarket.rows;

import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.history.History;
import io.github.binancefutures.mock.internal.market.HistoryMarket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** A venue that plays small history files of a made-up symbol, from the start of its clock. */
abstract class HistoryFixture {
    static final String SYMBOL = "ABCUSDT";
    static final long MINUTE = 60_000;
    static final FillRules TEN_POINTS = new FillRules(BigDecimal.TEN, new BigDecimal("0.0001"));

    final TestMarket market = new TestMarket();
    final Trader trader = market.alice.on(SYMBOL);

    @TempDir
    Path folder;

    /** Writes minute candles given as {@code open high low close}, each with a volume of 100. An empty one is a hole. */
    Path candles(String name, long from, String... rows) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rows.length; i++) {
            long time = from + i * MINUTE;
            if (!rows[i].isEmpty()) {
                lines.add(time + "," + rows[i].replace(' ', ',') + ",100," + (time + MINUTE - 1)
                        + ",10000.5,9,40,4000.25,0");
            }
        }
        return write(name, lines);
    }

    Path candles(String... rows) {
        return candles(SYMBOL + "-1m-2026-03.csv", START, rows);
    }

    Path write(String name, List<String> lines) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.write(folder.resolve(name), lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static HistoryMarket history(Path... files) {
        return HistoryMarket.of(History.of(List.of(files), null));
    }

    List<String> play(Path... files) {
        return market.control.play(history(files), TEN_POINTS);
    }

    void minutes(int count) {
        market.advance(Duration.ofMinutes(count));
    }

    List<String> klines(String operationId, String interval) {
        return rows(trader.call(operationId, "interval=" + interval), "1", "2", "3", "4", "5");
    }
}
