package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Files of market history, of any known formats and in any order. It holds no rows, and each pass reads them anew. */
public final class History {
    private static final Pattern RECORDED_LINE = Pattern.compile("\"(kind|body)\"\\s*:");
    private static final Pattern JSON_START = Pattern.compile("\\{|\\[(?!\\s*\\p{L})");

    private final List<Source> sources;
    private final List<Series> series;
    private volatile Map<SeriesTally.Key, Pauses> pauses = Map.of();

    private History(List<Source> sources) {
        this.sources = sources;
        SeriesTally tally = new SeriesTally();
        sources.forEach(source -> source.series().forEach(tally::add));
        series = tally.series();
    }

    /**
     * Verifies the checksums that lie beside files, and tells each file's format from its first rows.
     *
     * @param paths files, or folders of them
     * @param symbol for tables that name none; also for the others, if they all name the same one
     * @throws HistoryException if a file cannot be used
     */
    public static History of(List<Path> paths, @Nullable String symbol) {
        List<Source> sources = new ArrayList<>();
        for (Path path : Folders.dataFiles(paths)) {
            Checksums.verify(path);
            HistoryFile.in(path).forEach(file -> sources.addAll(sourcesIn(file)));
        }
        nameSymbols(
                sources.stream()
                        .filter(TableSource.class::isInstance)
                        .map(TableSource.class::cast)
                        .toList(),
                symbol == null ? null : symbol.strip().toUpperCase(Locale.ROOT));
        return new History(sources);
    }

    /** Returns what the files hold, by symbol, kind and interval. */
    public List<Series> series() {
        return series;
    }

    /** Returns a symbol's entry in an {@code exchangeInfo} reply, if one of the files is a recording that has it. */
    public Optional<JsonNode> listing(String symbol) {
        return sources.stream().flatMap(it -> it.listing(symbol).stream()).findFirst();
    }

    /** Starts a pass, which tells of holes and repeats as it meets them. */
    public HistoryCursor open(Consumer<Flaw> flaws) {
        return new MergedCursor(sources, flaws);
    }

    /**
     * Reads every row, and returns the time at which the prices end: that of the last row, or the end of the last candle.
     * Funding rates do not count, nor mark price candles beside traded prices, since their files may go on for longer.
     *
     * @throws HistoryException if a row is unreadable, out of order, or contradicts another
     */
    public long verify(Consumer<Flaw> flaws) {
        Map<String, Long> tradedSeries = series.stream()
                .filter(one -> Series.Kind.TRADED.contains(one.kind()))
                .collect(Collectors.groupingBy(Series::symbol, Collectors.counting()));
        Set<String> marked = series.stream()
                .filter(one -> one.kind() == Series.Kind.MARK_CANDLES)
                .map(Series::symbol)
                .collect(Collectors.toSet());
        Map<SeriesTally.Key, Pauses> found = new HashMap<>();
        long end = 0;
        long endOfAll = 0;
        try (HistoryCursor cursor = open(flaws)) {
            for (HistoryRow row = cursor.next(); row != null; row = cursor.next()) {
                long rowEnd =
                        row instanceof HistoryRow.Candle it ? it.interval().next(it.time()) : row.time();
                long traded = tradedSeries.getOrDefault(row.symbol(), 0L);
                endOfAll = Math.max(endOfAll, rowEnd);
                if (row.kind() != Series.Kind.FUNDING_RATES
                        && (row.kind() != Series.Kind.MARK_CANDLES || traded == 0)) {
                    end = Math.max(end, rowEnd);
                }
                if ((traded > 1 || marked.contains(row.symbol())) && Series.Kind.TRADED.contains(row.kind())) {
                    found.computeIfAbsent(SeriesTally.Key.of(row), key -> new Pauses())
                            .add(row);
                }
            }
        }
        pauses = found;
        return end == 0 ? endOfAll : end;
    }

    /** Tells whether one of a symbol's several series of prices has a row from one time up to another. Empty before {@link #verify}. */
    public Optional<Boolean> hasRows(Series one, long start, long end) {
        return Optional.ofNullable(pauses.get(new SeriesTally.Key(one.symbol(), one.kind(), one.interval())))
                .map(known -> !known.cover(start, end));
    }

    private static List<Source> sourcesIn(HistoryFile file) {
        String head = file.head();
        String firstLine = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.matches("(#|//|```).*"))
                .findFirst()
                .orElse("");
        if (!JSON_START.matcher(firstLine).lookingAt()) {
            return List.of(new TableSource(file, CsvRecords.delimiterOf(head)));
        }
        return RECORDED_LINE.matcher(head).find()
                ? RecordingSource.partsOf(file)
                : List.of(new TableSource(file, Table.JSON));
    }

    private static void nameSymbols(List<TableSource> tables, @Nullable String symbol) {
        if (symbol != null && !Symbols.isName(symbol)) {
            throw new HistoryException(
                    "'" + symbol + "' is not a symbol. Write it as in BTCUSDT or BTCUSD_PERP.", null);
        }
        long named = tables.stream()
                .flatMap(table -> table.series().stream().map(Series::symbol))
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        for (TableSource table : tables) {
            boolean isNameless = table.series().get(0).symbol().isEmpty();
            if (symbol != null && (isNameless || named == 1)) {
                table.rename(symbol);
            } else if (isNameless) {
                throw table.file()
                        .refusal("Its name does not say the symbol. Give --symbol, or name it like BTCUSDT-1m.csv.");
            }
        }
    }
}
