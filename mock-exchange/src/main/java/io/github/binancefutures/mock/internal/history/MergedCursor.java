package io.github.binancefutures.mock.internal.history;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Merges files by time. A file is open only from its first row's time to its last, so years of daily files are fine. */
final class MergedCursor implements HistoryCursor {
    private final Consumer<Flaw> flaws;
    private final Deque<Source> unopened = new ArrayDeque<>();
    private final PriorityQueue<OpenFile> waiting = new PriorityQueue<>(MergedCursor::compare);
    private final Map<SeriesTally.Key, Continuity> series = new LinkedHashMap<>();
    private final long size;
    private long bytesRead;
    private long nextOpening;
    private int opened;
    private @Nullable OpenFile current;
    private @Nullable HistoryRow last;

    MergedCursor(List<Source> sources, Consumer<Flaw> flaws) {
        this.flaws = flaws;
        sources.stream().sorted(Comparator.comparingLong(MergedCursor::start)).forEach(unopened::add);
        nextOpening = start(unopened.element());
        size = sources.stream()
                .mapToLong(source -> source.file().path().toFile().length())
                .sum();
    }

    @Override
    public int percentRead() {
        return (int) Math.min(100, bytesRead * 100 / Math.max(1, size));
    }

    @Override
    public @Nullable HistoryRow next() {
        try {
            for (OpenFile file = advance(); file != null; file = advance()) {
                if (isNew(file)) {
                    last = file.row;
                    return last;
                }
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
        close();
        return null;
    }

    @Override
    public void close() {
        List<OpenFile> files = new ArrayList<>(waiting);
        if (current != null) {
            files.add(current);
        }
        current = null;
        waiting.clear();
        unopened.clear();
        files.forEach(OpenFile::close);
        series.values().forEach(Continuity::finish);
    }

    /** Returns the file whose row comes next. */
    private @Nullable OpenFile advance() {
        if (current != null && current.advance()) {
            waiting.add(current);
        }
        current = null;
        while (!unopened.isEmpty() && (waiting.isEmpty() || nextOpening <= dueTime(waiting.element().row))) {
            OpenFile file = open(unopened.remove());
            if (file != null) {
                waiting.add(file);
            }
            nextOpening = unopened.isEmpty() ? Long.MAX_VALUE : start(unopened.element());
        }
        current = waiting.poll();
        return current;
    }

    private @Nullable OpenFile open(Source source) {
        try {
            RowReader reader = source.open(source.file().open(bytes -> bytesRead += bytes), flaws);
            HistoryRow first = read(source, reader);
            return first == null ? null : new OpenFile(source, reader, opened++, first);
        } catch (IOException e) {
            throw source.file().unreadable(0, e);
        }
    }

    private boolean isNew(OpenFile file) {
        HistoryRow row = file.row;
        HistoryRow before = last;
        boolean isCounted = !(row instanceof HistoryRow.Book || row instanceof HistoryRow.MarkPrice);
        if (isCounted
                && !series.computeIfAbsent(SeriesTally.Key.of(row), key -> new Continuity(key, flaws))
                        .admits(row, file.source, file.line)) {
            return false;
        }
        if (before != null && dueTime(row) < dueTime(before)) {
            throw Continuity.disorder(row, before, file.source, file.line);
        }
        return true;
    }

    /** Closes the reader at its end, and if it fails. */
    private static @Nullable HistoryRow read(Source source, RowReader reader) {
        HistoryRow row = null;
        try {
            row = reader.next();
            return row;
        } catch (IOException | IllegalArgumentException e) {
            throw source.file().failure(reader.line(), e);
        } finally {
            if (row == null) {
                close(source, reader);
            }
        }
    }

    private static void close(Source source, RowReader reader) {
        try {
            reader.close();
        } catch (IOException e) {
            throw source.file().unreadable(0, e);
        }
    }

    private static long start(Source source) {
        return source.series().stream()
                .mapToLong(one -> one.kind().dueTime(one.firstTime()))
                .min()
                .orElseThrow();
    }

    private static long dueTime(HistoryRow row) {
        return row.kind().dueTime(row.time());
    }

    private static int compare(OpenFile one, OpenFile other) {
        int order = Long.compare(dueTime(one.row), dueTime(other.row));
        if (order == 0) {
            order = one.row.kind().compareTo(other.row.kind());
        }
        if (order == 0) {
            order = one.row.symbol().compareTo(other.row.symbol());
        }
        if (order == 0 && one.row instanceof HistoryRow.Trade a && other.row instanceof HistoryRow.Trade b) {
            order = Long.compare(a.id(), b.id());
        }
        return order == 0 ? Integer.compare(one.number, other.number) : order;
    }

    private static final class OpenFile {
        private final Source source;
        private final RowReader reader;
        private final int number;
        private HistoryRow row;
        private long line;

        OpenFile(Source source, RowReader reader, int number, HistoryRow first) {
            this.source = source;
            this.reader = reader;
            this.number = number;
            row = first;
            line = reader.line();
        }

        boolean advance() {
            HistoryRow next = read(source, reader);
            if (next != null) {
                row = next;
                line = reader.line();
            }
            return next != null;
        }

        void close() {
            MergedCursor.close(source, reader);
        }
    }
}
