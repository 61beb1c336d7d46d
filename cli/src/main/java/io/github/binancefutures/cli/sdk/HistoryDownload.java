package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.history.HistoryGap;
import io.github.binancefutures.history.internal.Download;
import io.github.binancefutures.history.internal.GapPolicy;
import io.github.binancefutures.history.internal.PatientCaller;
import io.github.binancefutures.history.internal.Range;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.runtime.internal.model.Column;
import io.github.binancefutures.runtime.internal.model.Model;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One download of a table, page by page. Times are epoch milliseconds. */
public final class HistoryDownload {
    /** A range, of which the end is not included. */
    public record Period(Instant start, Instant end) {}

    private final HistoryTable table;
    private final Download download;

    /** Asks the exchange for its time, from which {@code period} says what to download. */
    public HistoryDownload(
            FuturesClient client,
            HistoryTable table,
            Function<Instant, Period> period,
            boolean allowGaps,
            Consumer<HistoryGap> gaps) {
        this.table = table;
        PatientCaller caller = PatientCaller.of(ClientContext.of(client));
        Instant now = caller.exchangeTime();
        Period asked = period.apply(now);
        download = new Download(
                caller,
                table.selection(),
                Range.of(asked.start(), asked.end()),
                now,
                allowGaps ? GapPolicy.allowing(gaps) : GapPolicy.stopping(gaps));
    }

    /** Makes the next request, and returns its new rows. */
    public List<Row> advance() {
        return download.advance().stream().map(Row::new).toList();
    }

    /** Returns the time before which every row has been returned. */
    public long position() {
        return download.position();
    }

    public long end() {
        return download.end();
    }

    public boolean isDone() {
        return download.isDone();
    }

    /** One row. */
    public final class Row {
        private final Model model;

        private Row(Model model) {
            this.model = model;
        }

        public long time() {
            return download.timeOf(model);
        }

        /** Returns it as the exchange sent it. */
        public String json() {
            return write(table.selection().paging().rowType());
        }

        /** Returns a value for each column: null if it is absent, and JSON text for a list or a map. */
        public List<@Nullable Object> cells() {
            List<@Nullable Object> cells = new ArrayList<>();
            for (Column column : table.columns()) {
                Object value = column.valueIn(model);
                cells.add(value instanceof List || value instanceof Map ? column.json(value) : value);
            }
            return cells;
        }

        /** Returns the names of the fields that the spec lacks, and that have no column. */
        public Iterable<String> unknownFields() {
            return Column.unknownIn(model);
        }

        private <M extends Model> String write(Class<M> type) {
            return Json.write(Codecs.of(type), type.cast(model));
        }
    }
}
