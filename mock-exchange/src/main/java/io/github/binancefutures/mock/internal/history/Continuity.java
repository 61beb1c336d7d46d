package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Follows one series, to find its holes, repeats and disorder. A row's place in it is a trade's id, or else its time.
 * A row that goes back to a place that has been filled repeats; one that goes back to any other is out of order.
 */
final class Continuity {
    /** How far back a repeat is compared with its original. */
    private static final int REMEMBERED_ROWS = 512;

    /** Beyond these, holes and runs of repeats are only counted. */
    private static final int MAX_NOTICES = 100;

    private static final int REMEMBERED_HOLES = 10_000;
    private static final int USUAL_FUNDING_HOURS = 8;

    private final SeriesTally.Key series;
    private final Consumer<Flaw> flaws;
    private final HistoryRow[] recent = new HistoryRow[REMEMBERED_ROWS];
    /** From the place before each hole to the place after it. */
    private final TreeMap<Long, Long> holes = new TreeMap<>();

    private long rows;
    private long repeats;
    private long rowsAtLastRepeat;
    private @Nullable Source repeatSource;
    private long repeatLine;
    private String firstRepeat = "";
    private long notices;
    private @Nullable Flaw firstUntold;

    Continuity(SeriesTally.Key series, Consumer<Flaw> flaws) {
        this.series = series;
        this.flaws = flaws;
    }

    /**
     * Returns whether a row is new.
     *
     * @throws HistoryException if it is out of order, or differs from an earlier row in its place
     */
    boolean admits(HistoryRow row, Source source, long line) {
        if (rows == 0) {
            holes.put(Long.MIN_VALUE, placeOf(row));
        } else {
            HistoryRow last = back(1);
            if (placeOf(row) <= placeOf(last)) {
                noteRepeat(row, last, source, line);
                return false;
            }
            // Files that overlap take turns, so a run of repeats goes on while every second row is one.
            if (rows > rowsAtLastRepeat) {
                endRepeats();
            }
            if (placeOf(row) > placeAfter(last, row)) {
                noteHole(row, last, source, line);
            }
        }
        recent[(int) (rows++ % REMEMBERED_ROWS)] = row;
        return true;
    }

    /** Tells what has not been told yet. */
    void finish() {
        endRepeats();
        Flaw untold = firstUntold;
        firstUntold = null;
        if (untold != null) {
            String more = series + " have " + (notices - MAX_NOTICES) + " more holes or repeats from here on.";
            flaws.accept(new Flaw(untold.kind(), untold.symbol(), untold.file(), untold.line(), more));
        }
    }

    static String describe(HistoryRow row) {
        return (row instanceof HistoryRow.Trade trade ? "id " + trade.id() + " at " : "")
                + Instant.ofEpochMilli(row.time());
    }

    static HistoryException disorder(HistoryRow row, HistoryRow later, Source source, long line) {
        String reason = "The rows are out of order: " + describe(row) + " comes after " + describe(later)
                + ". Sort the file by time, oldest first.";
        return source.file().refusal(line, reason, null);
    }

    private void noteRepeat(HistoryRow row, HistoryRow last, Source source, long line) {
        long place = placeOf(row);
        Map.Entry<Long, Long> hole = holes.lowerEntry(place);
        boolean isInForgottenHole = holes.size() == REMEMBERED_HOLES && place > holes.lastKey();
        HistoryRow original = recentAt(place);
        if (original == null && (isInForgottenHole || (hole != null && place < hole.getValue()))) {
            throw disorder(row, last, source, line);
        }
        if (original == null ? row.time() > last.time() : !agree(row, original)) {
            String reason = series + " already have " + describe(original == null ? row : original)
                    + ", with other values. Remove the wrong row, or leave out one of two files that overlap.";
            throw source.file().refusal(line, reason, null);
        }
        rowsAtLastRepeat = rows;
        if (repeats++ == 0) {
            repeatSource = source;
            repeatLine = line;
            firstRepeat = describe(row);
        }
    }

    private void endRepeats() {
        Source source = repeatSource;
        if (source != null) {
            String count = repeats == 1 ? "1 row repeats" : repeats + " rows repeat";
            tell(
                    Flaw.Kind.REPEAT,
                    source,
                    repeatLine,
                    count + " " + series + " that came before, from " + firstRepeat + ". Each is played once.");
            repeatSource = null;
            repeats = 0;
        }
    }

    private void noteHole(HistoryRow row, HistoryRow last, Source source, long line) {
        if (holes.size() < REMEMBERED_HOLES) {
            holes.put(placeOf(last), placeOf(row));
        }
        if (series.kind() != Series.Kind.TRADES || source.hasEveryTrade()) {
            tell(
                    Flaw.Kind.HOLE,
                    source,
                    line,
                    "A hole in " + series + ": " + missing(last, row) + "between " + describe(last) + " and "
                            + describe(row) + ". Nothing fills it.");
        }
    }

    private String missing(HistoryRow last, HistoryRow row) {
        Interval interval = series.interval();
        if (row instanceof HistoryRow.FundingRate || interval == Interval.ONE_MONTH) {
            return "some are missing ";
        }
        long step = interval == null ? 1 : interval.next(0);
        long count = (placeOf(row) - placeOf(last)) / step - 1;
        return count + (count == 1 ? " is" : " are") + " missing ";
    }

    private void tell(Flaw.Kind kind, Source source, long line, String description) {
        Flaw flaw = new Flaw(kind, series.symbol(), source.file().path(), line, description);
        if (++notices <= MAX_NOTICES) {
            flaws.accept(flaw);
        } else if (firstUntold == null) {
            firstUntold = flaw;
        }
    }

    private HistoryRow back(int steps) {
        return recent[(int) ((rows - steps) % REMEMBERED_ROWS)];
    }

    private @Nullable HistoryRow recentAt(long place) {
        int kept = (int) Math.min(rows, REMEMBERED_ROWS);
        for (int steps = 1; steps <= kept && place >= placeOf(back(kept)); steps++) {
            if (placeOf(back(steps)) == place) {
                return back(steps);
            }
        }
        return null;
    }

    /** Funding is charged a few milliseconds late, and sources differ in whether they show that. */
    private static long placeOf(HistoryRow row) {
        if (row instanceof HistoryRow.Trade trade) {
            return trade.id();
        }
        return row instanceof HistoryRow.FundingRate ? row.time() - row.time() % Intervals.MINUTE : row.time();
    }

    /** Returns the last place at which a row still follows another without a hole. */
    private static long placeAfter(HistoryRow last, HistoryRow next) {
        if (last instanceof HistoryRow.Candle candle) {
            return candle.interval().next(candle.time());
        }
        if (last instanceof HistoryRow.FundingRate before && next instanceof HistoryRow.FundingRate after) {
            int hours = Math.max(before.intervalHours(), after.intervalHours());
            return placeOf(last)
                    + Duration.ofHours(hours == 0 ? USUAL_FUNDING_HOURS : hours).toMillis();
        }
        return placeOf(last) + 1;
    }

    private static boolean agree(HistoryRow row, HistoryRow original) {
        if (row instanceof HistoryRow.Candle one && original instanceof HistoryRow.Candle other) {
            return same(one.open(), other.open())
                    && same(one.high(), other.high())
                    && same(one.low(), other.low())
                    && same(one.close(), other.close())
                    && same(one.volume(), other.volume());
        }
        if (row instanceof HistoryRow.Trade one && original instanceof HistoryRow.Trade other) {
            return one.time() == other.time()
                    && same(one.price(), other.price())
                    && same(one.quantity(), other.quantity());
        }
        return row instanceof HistoryRow.FundingRate one
                && original instanceof HistoryRow.FundingRate other
                && same(one.rate(), other.rate());
    }

    private static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
        return one == null || other == null || one.compareTo(other) == 0;
    }
}
