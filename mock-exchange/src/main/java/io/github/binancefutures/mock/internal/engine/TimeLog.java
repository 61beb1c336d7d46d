package io.github.binancefutures.mock.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;

/** Rows in order of time, searched without a scan. */
public final class TimeLog<T extends Timed> {
    private final List<T> rows = new ArrayList<>();
    private boolean idsAscend = true;

    /** Adds a row after all others of its time. */
    public void add(T row) {
        boolean isLatest = rows.isEmpty() || rows.get(rows.size() - 1).time() <= row.time();
        int index = isLatest ? rows.size() : firstIndex(other -> other.time() > row.time());
        idsAscend &= (index == 0 || rows.get(index - 1).id() <= row.id())
                && (index == rows.size() || row.id() <= rows.get(index).id());
        rows.add(index, row);
    }

    /** Returns all rows, oldest first. */
    public List<T> all() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the rows from one time to another, both included, oldest first. */
    public List<T> between(long from, long to) {
        int start = firstIndex(row -> row.time() >= from);
        return all().subList(start, Math.max(start, firstIndex(row -> row.time() > to)));
    }

    /** Returns the rows from one time to another whose id is at least {@code fromId}, in order of id. */
    public List<T> between(long from, long to, long fromId) {
        if (!idsAscend) {
            return between(from, to).stream()
                    .filter(row -> row.id() >= fromId)
                    .sorted(Comparator.comparingLong(Timed::id))
                    .toList();
        }
        int start = firstIndex(row -> row.time() >= from && row.id() >= fromId);
        return all().subList(start, Math.max(start, firstIndex(row -> row.time() > to)));
    }

    /** Forgets the rows before a time. */
    public void dropBefore(long time) {
        rows.subList(0, firstIndex(row -> row.time() >= time)).clear();
    }

    /** Forgets all but the latest rows, once there are a quarter more than that. */
    void trimTo(int count) {
        if (rows.size() > count + count / 4) {
            rows.subList(0, rows.size() - count).clear();
        }
    }

    void dropIf(Predicate<T> gone) {
        rows.removeIf(gone);
    }

    /** Finds where a test that is false for early rows and true for late ones turns true. */
    private int firstIndex(Predicate<T> reached) {
        int low = 0;
        int high = rows.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (reached.test(rows.get(middle))) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
