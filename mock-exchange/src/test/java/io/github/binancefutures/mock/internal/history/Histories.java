package io.github.binancefutures.mock.internal.history;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Writes and reads history files for tests. */
final class Histories {
    /** 2023-08-01T00:00Z. */
    static final long START = 1_690_848_000_000L;

    static final long MINUTE = 60_000;
    static final String HEADER =
            "open_time,open,high,low,close,volume,close_time,quote_volume,count,taker_buy_volume,taker_buy_quote_volume,ignore\n";

    private Histories() {}

    /** Returns a dump's rows for these minutes. Each opens at 100 plus its minute. */
    static String candles(int... minutes) {
        StringBuilder rows = new StringBuilder();
        for (int minute : minutes) {
            long time = START + minute * MINUTE;
            rows.append("%d,%d.0,9000.25,99.5,101.125,1234.5,%d,250000.75,12,600.0,120000.5,0\n"
                    .formatted(time, 100 + minute, time + MINUTE - 1));
        }
        return rows.toString();
    }

    static Path write(Path folder, String name, String text) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads files that must have no flaw. */
    static List<HistoryRow> read(Path... files) {
        return read(History.of(List.of(files), null), flaw -> {
            throw new AssertionError(flaw.toString());
        });
    }

    static List<HistoryRow> read(History history, Consumer<Flaw> flaws) {
        List<HistoryRow> rows = new ArrayList<>();
        try (HistoryCursor cursor = history.open(flaws)) {
            for (HistoryRow row = cursor.next(); row != null; row = cursor.next()) {
                rows.add(row);
            }
        }
        return rows;
    }

    static BigDecimal number(String text) {
        return new BigDecimal(text);
    }
}
