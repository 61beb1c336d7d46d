package io.github.binancefutures.history.internal;

import io.github.binancefutures.history.HistoryGap;
import io.github.binancefutures.history.HistoryGap.Reason;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.internal.model.Column;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.spec.Paging;
import java.time.Duration;
import java.time.Instant;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** One pass over a range, page by page, within what the exchange keeps and has finished. For one thread. */
public final class Download {
    /** "The last 30 days" of a history that is kept for 30 is a little too long by the time it is asked for. */
    private static final long EDGE_TOLERANCE = Duration.ofMinutes(1).toMillis();
    /** Statistics refuse a start that has become too old while the request was on its way, and other histories may. */
    private static final long EDGE_MARGIN = Duration.ofSeconds(10).toMillis();

    private final Selection selection;
    private final Pages pages;
    private final GapPolicy gaps;
    private final LongSupplier clock;
    private final long startedAt;
    private final long end;
    private final Walk walk;
    private final @Nullable Column rowEnd;
    private boolean begun;
    private long margin;
    private long lastEdge = -1;

    /** Fetches nothing yet. {@code now} is the exchange's time. */
    public Download(PatientCaller caller, Selection selection, Range range, Instant now, GapPolicy gaps) {
        this(arguments -> caller.call(selection.operation(), arguments), selection, range, now, caller::ticks, gaps);
    }

    Download(
            Function<Map<String, String>, List<Model>> exchange,
            Selection selection,
            Range range,
            Instant now,
            LongSupplier ticks,
            GapPolicy gaps) {
        Paging paging = selection.paging();
        this.selection = selection;
        this.pages = new Pages(selection, exchange);
        this.gaps = gaps;
        this.margin = paging.stepParameter() == null ? 0 : EDGE_MARGIN;
        this.startedAt = now.toEpochMilli();
        long offset = startedAt - ticks.getAsLong();
        this.clock = () -> ticks.getAsLong() + offset;
        this.end = Math.min(range.to(), startedAt + 1);
        this.rowEnd = paging.endField() == null ? null : Column.of(paging.rowType(), paging.endField());
        Range past = new Range(range.from(), end);
        this.walk = paging.takesTimes()
                ? new TimeWalk(selection, pages, past, this::reportCrowded)
                : new IdWalk(pages, paging.largestPage(), past, OptionalLong.empty());
    }

    public boolean isDone() {
        return walk.position() >= end;
    }

    /** Returns the time before which every row has been returned. Some rows of that very millisecond may have been, too. */
    public long position() {
        return walk.position();
    }

    /** Returns where the download ends: with the range, or at the exchange's present. */
    public long end() {
        return end;
    }

    public long timeOf(Model row) {
        return pages.timeOf(row);
    }

    /** Fetches the next rows, of which there may be none. After it has thrown, calling again loses and repeats nothing. */
    public List<Model> advance() {
        skipWhatIsGone();
        if (isDone()) {
            return List.of();
        }
        if (!begun) {
            reportPartlyKept();
            begun = true;
        }
        List<Model> rows = fetch();
        Column closeTime = rowEnd;
        return closeTime == null
                ? rows
                : rows.stream()
                        .filter(row -> pages.millis(closeTime, row) < startedAt)
                        .toList();
    }

    /** A refusal at the very edge of what is kept is answered by stepping back from the edge. */
    private List<Model> fetch() {
        try {
            return walk.advance();
        } catch (ApiException refusal) {
            Paging.Retention retention = selection.paging().retention();
            if (retention == null
                    || refusal.isRetryable()
                    || walk.position() >= retention.oldestAt(clock.getAsLong()) + EDGE_MARGIN - margin) {
                throw refusal;
            }
            margin = EDGE_MARGIN;
            lastEdge = -1;
            return List.of();
        }
    }

    /** Runs before every page, since the edge moves on while a slow reader is busy. */
    private void skipWhatIsGone() {
        Paging.Retention retention = selection.paging().retention();
        if (retention == null) {
            return;
        }
        long edge = Math.min(end, retention.oldestAt(clock.getAsLong()) + margin);
        long position = walk.position();
        if (position >= edge) {
            return;
        }
        HistoryGap gap = gap(Reason.BEYOND_RETENTION, position, edge, keptFor(retention));
        if (edge - position > EDGE_TOLERANCE || edge == end) {
            gaps.onAvoidable().accept(gap);
        } else if (position != lastEdge) {
            // A first page that takes several tries slips a little each time. That is one gap.
            gaps.onUnavoidable().accept(gap);
        }
        lastEdge = edge;
        walk.skipTo(edge);
    }

    private void reportPartlyKept() {
        Paging.Retention shorter = selection.paging().shorterRetention();
        if (shorter != null && walk.position() < shorter.oldestAt(startedAt)) {
            long until = Math.min(end, shorter.oldestAt(startedAt));
            gaps.onUnavoidable().accept(gap(Reason.PARTLY_KEPT, walk.position(), until, keptFor(shorter)));
        }
    }

    private void reportCrowded(long time) {
        String detail = selection.id() + " has " + selection.paging().largestPage()
                + " rows or more in that millisecond, and cannot page within it. Narrower parameters, such as a symbol, may reach them all";
        gaps.onAvoidable().accept(gap(Reason.CROWDED_MILLISECOND, time, time + 1, detail));
    }

    private String keptFor(Paging.Retention retention) {
        String length = retention.length() instanceof Duration duration
                ? (duration.toDays() < 3 ? duration.toHours() + " hours" : duration.toDays() + " days")
                : Period.from(retention.length()).toTotalMonths() + " months";
        return selection.id() + " keeps " + retention.rows() + " for only " + length;
    }

    private static HistoryGap gap(Reason reason, long from, long to, String detail) {
        return HistoryGap.of(reason, Instant.ofEpochMilli(from), Instant.ofEpochMilli(to), detail);
    }
}
