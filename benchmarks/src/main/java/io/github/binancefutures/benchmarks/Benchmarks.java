package io.github.binancefutures.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs benchmarks, prints their table, and writes it with a chart. Its arguments are smoke, quick or full, a folder, and the
 * benchmarks to run if not all.
 */
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] args) throws IOException {
        Effort effort = Effort.valueOf(args[0].toUpperCase(Locale.ROOT));
        Map<Work, Rounds> results = new EnumMap<>(Work.class);
        List<Row> rows = new ArrayList<>();
        for (Work work : chosen(args)) {
            long start = System.nanoTime();
            Rounds rounds = Rounds.measure(work, Figure.sidesOf(work), effort);
            results.put(work, rounds);
            rows.addAll(Row.of(work, rounds));
            if (work == Work.START) {
                rows.add(Row.ofJars(OwnClassPath.bytes("sdk"), OwnClassPath.bytes("official")));
            }
            // After each, so that a run that is cut short leaves what it has.
            write(Files.createDirectories(Path.of(args[1])), effort, rows, results);
            System.err.println(work.id() + " took " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s");
        }
        new PrintStream(System.out, true, StandardCharsets.UTF_8).println("\n" + Row.table(rows));
        System.err.println("Table, figures and chart: " + args[1]);
    }

    private static List<Work> chosen(String[] args) {
        try {
            return args.length > 2
                    ? Stream.of(args).skip(2).map(Work::named).distinct().toList()
                    : List.of(Work.values());
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
            throw e;
        }
    }

    private static void write(Path folder, Effort effort, List<Row> rows, Map<Work, Rounds> results)
            throws IOException {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("effort", effort.name().toLowerCase(Locale.ROOT));
        summary.put("java", Runtime.version().toString());
        summary.put("processors", Runtime.getRuntime().availableProcessors());
        summary.put("rows", rows);
        DatabindDecoder.MAPPER
                .writerWithDefaultPrettyPrinter()
                .writeValue(folder.resolve("performance.json").toFile(), summary);
        Files.writeString(folder.resolve("performance.md"), Row.table(rows));
        Files.writeString(folder.resolve("performance.svg"), Chart.of(results));
    }
}
