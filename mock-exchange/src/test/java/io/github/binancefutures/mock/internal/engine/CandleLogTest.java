package io.github.binancefutures.mock.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CandleLogTest {
    private static final long MINUTE = 60_000;

    @Test
    void packingKeepsEveryDigitAndScale() {
        BigDecimal[] values = Stream.of(
                        "0",
                        "-0.00010",
                        "9.37E-4",
                        "1E+3",
                        "999999999999999999",
                        "-0.123456789012345678901234567890",
                        "4.320",
                        "0E-8")
                .map(BigDecimal::new)
                .toArray(BigDecimal[]::new);
        List<Candle> rows = List.of(
                new Candle(
                        -MINUTE,
                        values[0],
                        values[1],
                        values[2],
                        values[3],
                        values[4],
                        values[5],
                        Long.MAX_VALUE,
                        values[6],
                        values[7]),
                Candle.flat(253_402_300_740_000L, values[5]));

        assertThat(PackedCandles.unpack(PackedCandles.pack(rows))).isEqualTo(rows);
    }

    @Test
    void theOldestFineKlinesGoAndTheCoarseOnesStillHoldThem() {
        CandleLog log = new CandleLog(Interval.ONE_MINUTE, 300);
        for (int minute = 0; minute < 2880; minute++) {
            log.recordTrades(Candle.flat(minute * MINUTE, BigDecimal.valueOf(minute + 1L)));
        }
        long now = 2880 * MINUTE - 1;
        Span all = new Span(0, now, 5000, false);

        List<Candle> minutes = log.page(Interval.ONE_MINUTE, all, now);

        assertThat(minutes)
                .hasSizeBetween(300, 300 + 2 * 256)
                .allMatch(row -> row.close().longValue() == row.openTime() / MINUTE + 1);
        assertThat(log.page(Interval.ONE_DAY, all, now))
                .extracting(day -> day.open() + " " + day.close())
                .containsExactly("1 1440", "1441 2880");
    }
}
