package io.github.binancefutures.benchmarks;

import io.github.binancefutures.benchmarks.Readings.Measure;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The readings of one piece of work. In a round every side takes one turn, so that a slow spell of the machine hits them all. */
record Rounds(List<List<Round>> byJvm) {
    private static final int DRAWS = 400;

    /** Each side's turn. */
    record Round(Map<String, Readings> sides) {}

    /** A value, and its 95% interval. */
    record Estimate(double value, double low, double high) {}

    static Rounds measure(Work work, List<String> sides, Effort effort) throws IOException {
        List<List<Round>> byJvm = new ArrayList<>();
        for (int jvm = 0; jvm < effort.jvms; jvm++) {
            Map<String, SideProcess> processes = new LinkedHashMap<>();
            try {
                for (String side : sides) {
                    processes.put(side, new SideProcess(work, side, effort));
                }
                byJvm.add(takeTurns(processes, effort.rounds(work)));
            } finally {
                for (SideProcess process : processes.values()) {
                    process.close();
                }
            }
        }
        return new Rounds(byJvm);
    }

    /** Returns the least of a side's values that this percentage of them does not exceed. */
    long percentile(String side, Measure measure, double percent) {
        long[] sorted = byJvm.stream()
                .flatMap(List::stream)
                .flatMap(round -> Objects.requireNonNull(round.sides().get(side), side).of(measure).stream())
                .mapToLong(Long::longValue)
                .sorted()
                .toArray();
        return sorted[rank(percent, sorted.length)];
    }

    /** The interval comes from a bootstrap that draws JVMs, and then whole rounds of each, so that sides stay paired. */
    Estimate estimate(ToDoubleFunction<Rounds> statistic) {
        SplittableRandom dice = new SplittableRandom(1);
        double[] sorted = DoubleStream.generate(() -> statistic.applyAsDouble(new Rounds(draw(byJvm, dice).stream()
                        .map(rounds -> draw(rounds, dice))
                        .toList())))
                .limit(DRAWS)
                .sorted()
                .toArray();
        return new Estimate(statistic.applyAsDouble(this), sorted[rank(2.5, DRAWS)], sorted[rank(97.5, DRAWS)]);
    }

    private static int rank(double percent, int count) {
        return (int) Math.ceil(Math.round(percent * 1000) * count / 100_000.0) - 1;
    }

    private static <T> List<T> draw(List<T> from, SplittableRandom dice) {
        return dice.ints(from.size(), 0, from.size()).mapToObj(from::get).toList();
    }

    private static List<Round> takeTurns(Map<String, SideProcess> processes, int count) throws IOException {
        List<Map.Entry<String, SideProcess>> order = new ArrayList<>(processes.entrySet());
        List<Round> rounds = new ArrayList<>();
        while (rounds.size() < count) {
            Map<String, Readings> turns = new LinkedHashMap<>();
            for (Map.Entry<String, SideProcess> side : order) {
                turns.put(side.getKey(), side.getValue().turn());
            }
            rounds.add(new Round(turns));
            // No side is always the first.
            Collections.rotate(order, 1);
        }
        return rounds;
    }
}
