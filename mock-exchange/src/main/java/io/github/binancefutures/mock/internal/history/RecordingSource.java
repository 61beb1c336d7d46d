package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Interval;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One part of a recording: its candles of one interval, or all else. A candle is recorded when it closes and played
 * from when it opens, so each part is read at its own place in the file.
 */
final class RecordingSource implements Source {
    private final Contents contents;
    private final @Nullable Interval interval;
    private final List<Series> series;

    private RecordingSource(Contents contents, @Nullable Interval interval) {
        this.contents = contents;
        this.interval = interval;
        SeriesTally tally = new SeriesTally();
        try (RowReader rows = open(file().open(), flaw -> {})) {
            try {
                for (HistoryRow row = rows.next(); row != null; row = rows.next()) {
                    tally.add(row);
                }
            } catch (IOException | IllegalArgumentException e) {
                throw file().failure(rows.line(), e);
            }
        } catch (IOException e) {
            throw file().unreadable(0, e);
        }
        series = tally.series();
    }

    static List<Source> partsOf(HistoryFile file) {
        Contents contents = new Contents(file);
        List<Source> parts = new ArrayList<>(List.of(new RecordingSource(contents, null)));
        contents.intervals.stream().sorted().forEach(interval -> parts.add(new RecordingSource(contents, interval)));
        parts.removeIf(part -> part.series().isEmpty());
        if (parts.isEmpty()) {
            throw file.refusal(
                    "The recording holds no trade, closed candle, mark price or book. Record one of those streams.");
        }
        return parts;
    }

    @Override
    public HistoryFile file() {
        return contents.file;
    }

    @Override
    public List<Series> series() {
        return series;
    }

    @Override
    public RowReader open(Reader text, Consumer<Flaw> flaws) {
        // Every part meets the same gap marks, and one tells of them.
        boolean tells = interval == null || (!contents.hasMoreThanCandles && contents.isShortest(interval));
        return new RecordedRows(
                new RecordedMoves(file(), text, tells ? flaws : flaw -> {}), contents.symbols, interval);
    }

    /** Trades of the insurance fund and of auto-deleveraging have ids, and are left out. */
    @Override
    public boolean hasEveryTrade() {
        return false;
    }

    @Override
    public Optional<JsonNode> listing(String symbol) {
        return Optional.ofNullable(contents.listings.get(symbol));
    }

    /** What a first pass over the whole file finds. */
    private static final class Contents {
        private final HistoryFile file;
        private final Map<String, RecordedSymbol> symbols = new HashMap<>();
        private final Map<String, JsonNode> listings = new HashMap<>();
        private final Set<Interval> intervals = new HashSet<>();
        private boolean hasMoreThanCandles;

        Contents(HistoryFile file) {
            this.file = file;
            try (RecordedMoves moves = new RecordedMoves(file, file.open(), flaw -> {})) {
                read(moves);
            } catch (IOException e) {
                throw file.unreadable(0, e);
            }
            listings.keySet().retainAll(symbols.keySet());
        }

        boolean isShortest(Interval interval) {
            return intervals.stream().noneMatch(other -> other.compareTo(interval) < 0);
        }

        private void read(RecordedMoves moves) {
            try {
                for (RecordedLine line = moves.next(); line != null; line = moves.next()) {
                    line.moves().forEach(this::note);
                }
            } catch (IOException | IllegalArgumentException e) {
                throw file.failure(moves.line(), e);
            }
        }

        private void note(Move move) {
            if (move instanceof Move.Listing listing) {
                listings.put(listing.symbol(), listing.entry());
                return;
            }
            symbols.computeIfAbsent(move.symbol(), RecordedSymbol::new).note(move);
            if (move instanceof Move.Row it && it.row() instanceof HistoryRow.Candle candle) {
                intervals.add(candle.interval());
            } else {
                hasMoreThanCandles = true;
            }
        }
    }
}
