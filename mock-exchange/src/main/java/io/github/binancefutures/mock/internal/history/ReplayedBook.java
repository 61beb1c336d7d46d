package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Level;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Turns one symbol's snapshots and diffs, in whatever order they arrived, into changes to apply as they come. */
public final class ReplayedBook {
    /** How many diffs may have overtaken a snapshot on its way. */
    private static final int REMEMBERED_DIFFS = 256;

    private final Consumer<HistoryRow.Book> changes;
    private final Deque<Move.Book> recentDiffs = new ArrayDeque<>();
    private long updateId = -1;
    private boolean hasGap;
    private long time;

    /** Starts from the first snapshot, so that the book is whole before the clock moves. */
    public ReplayedBook(RecordedSymbol symbol, long start, Consumer<HistoryRow.Book> changes) {
        this.changes = changes;
        time = start;
        symbol.firstSnapshot()
                .ifPresentOrElse(
                        this::replaceWith,
                        () -> changes.accept(new HistoryRow.Book(symbol.name, start, true, List.of(), List.of())));
    }

    /** Tells whether a diff shows that others were lost, when none had been since the last snapshot. */
    boolean opensGap(Move.Book book) {
        return book.source() == Move.BookSource.DIFF && !hasGap && updateId >= 0 && book.previousId() > updateId;
    }

    /** Plays a message. The times of changes never go back, so sorting by them keeps their sequence. */
    public void play(Move.Book book, long sentAt) {
        time = Math.max(time, sentAt);
        if (book.source() == Move.BookSource.DIFF) {
            playDiff(book);
        } else if (hasGap || book.updateId() > updateId) {
            replaceWith(book);
        }
    }

    private void playDiff(Move.Book diff) {
        if (diff.updateId() > updateId) {
            hasGap |= diff.previousId() > updateId;
            updateId = diff.updateId();
            recentDiffs.addLast(diff);
            if (recentDiffs.size() > REMEMBERED_DIFFS) {
                recentDiffs.removeFirst();
            }
            changes.accept(new HistoryRow.Book(diff.symbol(), time, false, diff.bids(), diff.asks()));
        }
    }

    /** Joins the newer diffs in first, so that no order fills against prices that had already gone. */
    private void replaceWith(Move.Book snapshot) {
        List<Move.Book> parts = Stream.concat(
                        Stream.of(snapshot), recentDiffs.stream().filter(diff -> diff.updateId() > snapshot.updateId()))
                .toList();
        updateId = Math.max(updateId, snapshot.updateId());
        hasGap = false;
        changes.accept(new HistoryRow.Book(
                snapshot.symbol(), time, true, join(parts, Move.Book::bids), join(parts, Move.Book::asks)));
    }

    private static List<Level> join(List<Move.Book> parts, Function<Move.Book, List<Level>> side) {
        Map<BigDecimal, Level> levels = new TreeMap<>();
        parts.forEach(part -> side.apply(part).forEach(level -> levels.put(level.price(), level)));
        return levels.values().stream()
                .filter(level -> level.quantity().signum() > 0)
                .toList();
    }
}
