package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Files of market history, of any known formats and in any order. It holds no rows, and each pass reads them anew. */
public final class History {
    private static final Pattern RECORDED_LINE = Pattern.compile("\"(kind|body)\"\\s*:");
    private static final Pattern JSON_START = Pattern.compile("\\{|\\[(?!\\s*\\p{L})");

    private final List<Source> sources;
    private final List<Series> series;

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
     * Reads every row, and returns the time at which the history ends: that of its last row, or the end of its last
     * candle.
     *
     * @throws HistoryException if a row is unreadable, out of order, or contradicts another
     */
    public long verify(Consumer<Flaw> flaws) {
        long end = 0;
        try (HistoryCursor cursor = open(flaws)) {
            for (HistoryRow row = cursor.next(); row != null; row = cursor.next()) {
                end = Math.max(
                        end, row instanceof HistoryRow.Candle it ? it.interval().next(it.time()) : row.time());
            }
        }
        return end;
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
