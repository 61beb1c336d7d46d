package io.github.binancefutures.benchmarks;

import static io.github.binancefutures.benchmarks.Target.atLeast;
import static io.github.binancefutures.benchmarks.Target.atMost;

import io.github.binancefutures.benchmarks.Readings.Measure;
import java.util.List;
import java.util.stream.Stream;

/** A row of the table: a percentile of one side's values, divided by that of another side's. */
record Figure(String label, String side, String dividedBy, Measure measure, double percentile, Target target) {
    static final double MEDIAN = 50;

    static List<Figure> of(Work work) {
        return switch (work) {
            case STREAM ->
                List.of(
                        speedUp("Binance's connector", "official", atLeast(10)),
                        speedUp("XChange", "xchange", atLeast(4.5)),
                        cost("Time, as a multiple of a Jackson token scan's", "floor", Measure.TIME, atMost(0.8)),
                        cost("Allocation, as a multiple of XChange's", "xchange", Measure.ALLOCATED, atMost(0.2)));
            case EXCHANGE_INFO ->
                List.of(
                        speedUp("Binance's connector", "official", atLeast(3)),
                        speedUp("XChange", "xchange", atLeast(2)));
            case BOOK -> List.of(speedUp("Jackson databind with a `TreeMap`", "databind", atLeast(4)));
            case LISTENER ->
                List.of(
                        cost(
                                "CPU time, as a multiple of bare OkHttp's with a token scan",
                                "okhttp",
                                Measure.CPU,
                                atMost(1.25)),
                        delay("Median delay", MEDIAN, Target.NONE));
            case ORDER ->
                List.of(
                        delay("Median", MEDIAN, atMost(1.2)),
                        delay("99th percentile", 99, atMost(1.3)),
                        new Figure(
                                "Median with all risk limits on, as a multiple of that without",
                                "limits",
                                "sdk",
                                Measure.TIME,
                                MEDIAN,
                                atMost(1.05)));
            case TICK_REST, TICK_WEBSOCKET ->
                List.of(
                        delay("Median", MEDIAN, atMost(1.5)),
                        delay("99th percentile", 99, atMost(2)),
                        delay("99.9th percentile", 99.9, Target.NONE));
            case START ->
                List.of(
                        cost(
                                "Time, as a multiple of that of Binance's connector",
                                "official",
                                Measure.TIME,
                                atMost(0.5)),
                        new Figure(
                                "The same, when this SDK has to set up TLS too",
                                "sdk-tls",
                                "official",
                                Measure.TIME,
                                MEDIAN,
                                atMost(0.5)));
            case MANY_BOOKS ->
                List.of(
                        new Figure(
                                "CPU time, as a multiple of that of 50 books",
                                "500",
                                "50",
                                Measure.CPU,
                                MEDIAN,
                                atMost(12)),
                        new Figure(
                                "Heap, as a multiple of that of 50 books",
                                "500",
                                "50",
                                Measure.HEAP,
                                MEDIAN,
                                atMost(12)));
        };
    }

    /** Returns the sides that a work's figures need. */
    static List<String> sidesOf(Work work) {
        return of(work).stream()
                .flatMap(figure -> Stream.of(figure.side, figure.dividedBy))
                .distinct()
                .toList();
    }

    double ratio(Rounds rounds) {
        return (double) rounds.percentile(side, measure, percentile)
                / rounds.percentile(dividedBy, measure, percentile);
    }

    private static Figure speedUp(String name, String peer, Target target) {
        return new Figure("Times as fast as " + name, peer, "sdk", Measure.TIME, MEDIAN, target);
    }

    private static Figure cost(String label, String peer, Measure measure, Target target) {
        return new Figure(label, "sdk", peer, measure, MEDIAN, target);
    }

    private static Figure delay(String name, double percentile, Target target) {
        return new Figure(name + ", as a multiple of bare OkHttp's", "sdk", "okhttp", Measure.TIME, percentile, target);
    }
}
