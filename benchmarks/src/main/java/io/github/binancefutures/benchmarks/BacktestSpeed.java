package io.github.binancefutures.benchmarks;

import io.github.binancefutures.backtest.Backtest;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.ta4j.core.BarSeries;

/**
 * Times whole backtests. {@code peers ROUNDS FILE...} runs one rule over FILUSDT's one-minute
 * candles here and in ta4j, taking turns. {@code scale CANDLES} runs it over made-up candles, and over ten times as many.
 * On a busy machine, {@code -Dcpu=true} counts the CPU time of the process in place of the time that passes.
 */
public final class BacktestSpeed {
    private static final long START = Instant.parse("2023-01-01T00:00:00Z").toEpochMilli();

    private record Timing(long nanos, int trades) {
        static Timing of(IntSupplier work) {
            long start = now();
            int trades = work.getAsInt();
            return new Timing(now() - start, trades);
        }

        private static long now() {
            return Boolean.getBoolean("cpu")
                    ? ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElseThrow()
                            .toNanos()
                    : System.nanoTime();
        }
    }

    private BacktestSpeed() {}

    public static void main(String[] args) throws IOException {
        if (args[0].equals("scale")) {
            scale(Integer.parseInt(args[1]));
        } else {
            peers(
                    Integer.parseInt(args[1]),
                    List.of(args).subList(2, args.length).stream().map(Path::of).toList());
        }
    }

    private static void peers(int rounds, List<Path> files) {
        BarSeries bars = CrossoverRule.barsOf(files);
        Backtest backtest = Backtest.builder().data(files).build();
        Map<String, IntSupplier> sides = new LinkedHashMap<>();
        sides.put("ta4j, bars in memory", () -> CrossoverRule.inTa4j(bars));
        sides.put("ta4j, reading the files", () -> CrossoverRule.inTa4j(CrossoverRule.barsOf(files)));
        sides.put("bot, reading the files", () -> CrossoverRule.asBot(backtest, false));
        sides.put("bot with a tracker", () -> CrossoverRule.asBot(backtest, true));
        Map<String, List<Timing>> timings = new LinkedHashMap<>();
        for (int round = 0; round < rounds; round++) {
            sides.forEach((name, work) ->
                    timings.computeIfAbsent(name, absent -> new ArrayList<>()).add(Timing.of(work)));
        }
        List<Timing> best = timings.values().stream()
                .map(all -> all.stream()
                        .min(Comparator.comparingLong(Timing::nanos))
                        .orElseThrow())
                .toList();
        System.out.printf(
                Locale.ROOT,
                "%,d candles, best of %d%n%-24s %10s %7s %12s %12s%n",
                bars.getBarCount(),
                rounds,
                "",
                "candles/s",
                "trades",
                "x in memory",
                "x reading");
        int index = 0;
        for (String name : sides.keySet()) {
            Timing timing = best.get(index++);
            System.out.printf(
                    Locale.ROOT,
                    "%-24s %,10.0f %7d %12.2f %12.2f%n",
                    name,
                    bars.getBarCount() * 1e9 / timing.nanos(),
                    timing.trades(),
                    (double) best.get(0).nanos() / timing.nanos(),
                    (double) best.get(1).nanos() / timing.nanos());
        }
    }

    private static void scale(int candles) throws IOException {
        Timing small = overMadeUp(candles);
        for (int warm = 0; warm < 2; warm++) {
            small = overMadeUp(candles);
        }
        Timing large = overMadeUp(10 * candles);
        System.out.printf(
                Locale.ROOT,
                "%,d candles and %,d trades: %.2f s. Ten times the candles, and %,d trades: %.2f s, or %.1f times as long. Heap: %d MB.%n",
                candles,
                small.trades(),
                small.nanos() / 1e9,
                large.trades(),
                large.nanos() / 1e9,
                (double) large.nanos() / small.nanos(),
                Runtime.getRuntime().maxMemory() >> 20);
    }

    private static Timing overMadeUp(int candles) throws IOException {
        Path file = Files.createTempFile(CrossoverRule.SYMBOL + "-1m-", ".csv");
        try {
            writeWalk(file, candles);
            return Timing.of(() -> CrossoverRule.asBot(
                    Backtest.builder().data(file).symbol(CrossoverRule.SYMBOL).build(), false));
        } finally {
            Files.delete(file);
        }
    }

    private static void writeWalk(Path file, int candles) throws IOException {
        SplittableRandom dice = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("open_time,open,high,low,close,volume\n");
            long close = 20_000;
            for (long i = 0; i < candles; i++) {
                long open = close;
                close = Math.max(1_000, open + dice.nextInt(-8, 9));
                out.write(Long.toString(START + i * 60_000));
                for (long price : new long[] {open, Math.max(open, close) + 2, Math.min(open, close) - 2, close}) {
                    out.write("," + BigDecimal.valueOf(price, 3));
                }
                out.write("," + dice.nextInt(1_000, 90_000) + "\n");
            }
        }
    }
}
