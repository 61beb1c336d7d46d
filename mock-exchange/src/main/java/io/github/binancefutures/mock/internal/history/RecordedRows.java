package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.io.IOException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Reads a recording as rows in the order of the exchange's times. Streams overtake each other on the way, so rows wait
 * in a bounded queue until no earlier one is likely.
 */
final class RecordedRows implements RowReader {
    private static final long LONGEST_DELAY = Duration.ofMinutes(5).toMillis();

    /** Counts each row and each level of a book. */
    private static final int MAX_WAITING = 100_000;

    private record Waiting(HistoryRow row, long line, long number) {
        int size() {
            return row instanceof HistoryRow.Book book
                    ? 1 + book.bids().size() + book.asks().size()
                    : 1;
        }
    }

    private final RecordedMoves moves;
    private final Map<String, RecordedSymbol> symbols;
    private final @Nullable Interval interval;
    private final Map<String, ReplayedBook> books = new HashMap<>();
    private final PriorityQueue<Waiting> waiting = new PriorityQueue<>(
            Comparator.comparingLong((Waiting it) -> it.row().time()).thenComparingLong(Waiting::number));
    private int waitingSize;
    private long count;
    private long newest;
    private long line;
    private boolean hasEnded;

    /** Reads the candles of one interval or, with none, all that is not a candle. */
    RecordedRows(RecordedMoves moves, Map<String, RecordedSymbol> symbols, @Nullable Interval interval) {
        this.moves = moves;
        this.symbols = symbols;
        this.interval = interval;
    }

    @Override
    public @Nullable HistoryRow next() throws IOException {
        line = 0;
        while (!hasEnded && !isFirstDue()) {
            RecordedLine next = moves.next();
            hasEnded = next == null;
            if (next != null) {
                next.moves().forEach(move -> take(move, next.time()));
            }
        }
        Waiting first = waiting.poll();
        if (first == null) {
            return null;
        }
        waitingSize -= first.size();
        line = first.line();
        return first.row();
    }

    @Override
    public long line() {
        return line > 0 ? line : moves.line();
    }

    @Override
    public void close() throws IOException {
        moves.close();
    }

    private boolean isFirstDue() {
        Waiting first = waiting.peek();
        return first != null
                && (waitingSize > MAX_WAITING || newest - first.row().time() > LONGEST_DELAY);
    }

    private void take(Move move, long receivedAt) {
        RecordedSymbol symbol = symbols.get(move.symbol());
        if (symbol == null || !symbol.plays(move)) {
            return;
        }
        if (move instanceof Move.Row it && SeriesTally.Key.of(it.row()).interval() == interval) {
            add(it.row());
        } else if (move instanceof Move.Book book && interval == null) {
            // The oldest book messages have no time of their own.
            long time = book.time() > 0 ? book.time() : newest > 0 ? newest : receivedAt;
            if (time > 0) {
                play(symbol, book, time);
            }
        }
    }

    private void play(RecordedSymbol symbol, Move.Book message, long time) {
        ReplayedBook book = books.computeIfAbsent(symbol.name, name -> new ReplayedBook(symbol, time, this::add));
        if (book.opensGap(message)) {
            moves.hole(
                    symbol.name,
                    "A hole in the " + symbol.name + " book: diffs are missing before update " + message.updateId()
                            + ". The book may be wrong until the next snapshot.");
        }
        book.play(message, time);
    }

    private void add(HistoryRow row) {
        if (row.time() <= 0) {
            throw new IllegalArgumentException("The event has no time. Mend or remove the line.");
        }
        Waiting entry = new Waiting(row, moves.line(), count++);
        waiting.add(entry);
        waitingSize += entry.size();
        newest = Math.max(newest, row.time());
    }
}
