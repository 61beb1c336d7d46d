package io.github.binancefutures.backtest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Made-up one-minute candles. */
final class Candles {
    static final long MINUTE = 60_000;

    /** Two hours before a funding that is also the end of a month. */
    static final long START = Instant.parse("2024-01-31T22:00:00Z").toEpochMilli();

    record Row(long time, BigDecimal open, BigDecimal high, BigDecimal low, BigDecimal close) {}

    private Candles() {}

    /** Returns a walk from 5.000, in which some opens jump. */
    static List<Row> random(long seed, int count) {
        SplittableRandom dice = new SplittableRandom(seed);
        List<Row> rows = new ArrayList<>();
        long close = 5_000;
        for (int i = 0; i < count; i++) {
            long open = close + dice.nextInt(-12, 13);
            close = open + dice.nextInt(-20, 21);
            int reach = i % 17 == 0 ? 110 : 15;
            rows.add(new Row(
                    START + i * MINUTE,
                    BigDecimal.valueOf(open, 3),
                    BigDecimal.valueOf(Math.max(open, close) + dice.nextInt(reach), 3),
                    BigDecimal.valueOf(Math.min(open, close) - dice.nextInt(reach), 3),
                    BigDecimal.valueOf(close, 3)));
        }
        return rows;
    }

    /** Takes "open high low close" for each minute from the start, or "" for a hole. */
    static List<Row> of(String... candles) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < candles.length; i++) {
            String[] price = candles[i].split(" ", -1);
            if (price.length == 4) {
                rows.add(new Row(
                        START + i * MINUTE,
                        new BigDecimal(price[0]),
                        new BigDecimal(price[1]),
                        new BigDecimal(price[2]),
                        new BigDecimal(price[3])));
            }
        }
        return rows;
    }

    /** Writes rows of a volume of 5,000 each. */
    static Path write(Path folder, String symbol, List<Row> rows) {
        List<String> lines = new ArrayList<>(List.of("open_time,open,high,low,close,volume"));
        rows.forEach(row -> lines.add(
                row.time() + "," + row.open() + "," + row.high() + "," + row.low() + "," + row.close() + ",5000"));
        try {
            return Files.write(Files.createDirectories(folder).resolve(symbol + "-1m.csv"), lines);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
