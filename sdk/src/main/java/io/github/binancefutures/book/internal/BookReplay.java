package io.github.binancefutures.book.internal;

import io.github.binancefutures.model.Depth;
import io.github.binancefutures.model.DepthUpdate;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.json.MalformedJsonException;
import io.github.binancefutures.runtime.internal.model.Codecs;
import io.github.binancefutures.runtime.internal.recording.RecordedLine;
import io.github.binancefutures.runtime.internal.recording.RecordingReader;
import io.github.binancefutures.runtime.internal.stream.Frame;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** Builds a book from a recording, by the same procedure as a live one. */
public final class BookReplay {
    /**
     * What a recording came to.
     *
     * @param book the book after the last line, or null if it is not in sync there
     * @param problems each gap, unreadable line or step back in time, with its line number; never empty if there is no book
     */
    public record Result(@Nullable BookState book, List<String> problems) {}

    private static final int MAX_PROBLEMS = 100;
    /** Other tools write a snapshot long after the diffs that follow it, even at the end. */
    private static final int DIFFS_BEFORE_SNAPSHOT = 20_000;

    private static final Pattern DIFF_STREAM = Pattern.compile("(?i)([^@]+)@depth(?:@\\d+ms)?");

    private final Market market;
    private final Instrument instrument;
    private final List<String> problems = new ArrayList<>();
    private final BookSync sync;
    private @Nullable String stream;
    private @Nullable String uselessSnapshot;
    private @Nullable String unnamedSnapshot;
    private boolean hasOtherBooks;
    private int snapshotDepth = -1;
    private long lineNumber;
    private long lastDiffAt;
    private boolean wentBackwards;

    private BookReplay(Market market, String symbol) {
        String name = StreamSpec.lowerCase("symbol", symbol);
        this.market = market;
        this.instrument = new Instrument(name.toUpperCase(Locale.ROOT), market == Market.COINM, null);
        this.sync = new BookSync(
                new BookSync.Observer() {
                    @Override
                    public void onBreak(String detail) {
                        report("gap: " + detail);
                    }

                    @Override
                    public void onUselessSnapshot(String detail) {
                        // A live book just asks again, so this counts only if no later snapshot does better.
                        uselessSnapshot = "line " + lineNumber + ": gap: " + detail;
                    }
                },
                DIFFS_BEFORE_SNAPSHOT);
    }

    /**
     * Replays one symbol's snapshots and diffs, and ignores other lines.
     *
     * @param onChange gets the book after each change
     * @throws IOException if the file cannot be opened
     */
    public static Result run(Path recording, Market market, String symbol, Consumer<BookState> onChange)
            throws IOException {
        BookReplay replay = new BookReplay(market, symbol);
        try (RecordingReader reader = RecordingReader.open(recording)) {
            for (RecordedLine line = reader.next(); line != null; line = reader.next()) {
                BookState before = replay.sync.book();
                replay.take(line);
                BookState after = replay.sync.book();
                if (after != null && !after.equals(before)) {
                    onChange.accept(after);
                }
            }
        }
        return replay.finish();
    }

    private void take(RecordedLine line) {
        lineNumber = line.number();
        Instant receivedAt = line.receivedAt();
        long at = receivedAt == null ? 0 : receivedAt.toEpochMilli();
        // A recording does not say when a snapshot was asked for, so any diff may turn out to be needed.
        sync.loading(true);
        try {
            if (line.kind() == RecordedLine.Kind.UNREADABLE) {
                report(line.body());
            } else if (line.market() == market) {
                takeOfThisMarket(line, at);
            }
        } catch (MalformedJsonException | IllegalStateException | ArithmeticException e) {
            report("the message cannot be read: " + e.getMessage());
            if (line.kind() == RecordedLine.Kind.STREAM) {
                sync.reset();
            }
        }
    }

    private void takeOfThisMarket(RecordedLine line, long at) {
        if (line.kind() == RecordedLine.Kind.STREAM && isOurs(line.stream())) {
            stream = line.stream();
            checkTime(line, at);
            sync.diff(Frame.of(line.body()).read(Codecs.of(DepthUpdate.class)), at);
        } else if (line.kind() == RecordedLine.Kind.STREAM) {
            hasOtherBooks = hasOtherBooks
                    || !symbolOfDiffs(line.stream()).orElse(instrument.symbol()).equalsIgnoreCase(instrument.symbol());
        } else if (line.kind() == RecordedLine.Kind.GAP && isOurs(line.stream())) {
            if (!line.body().startsWith(StreamGap.Reason.SEQUENCE.name())) {
                report("gap: " + line.body());
                sync.reset();
            }
        } else if (line.kind() == RecordedLine.Kind.REST && line.path().endsWith("/depth") && line.status() == 200) {
            takeSnapshot(line, at);
        }
    }

    /** Only diffs are compared: other tools write a snapshot long after the diffs that follow it. */
    private void checkTime(RecordedLine line, long at) {
        if (line.receivedAt() == null) {
            return;
        }
        if (at < lastDiffAt && !wentBackwards) {
            report("the time goes back by " + (lastDiffAt - at)
                    + " ms. Lines are taken in the file's order, so if files were joined, join them oldest first");
        }
        wentBackwards = at < lastDiffAt;
        lastDiffAt = at;
    }

    /** Each speed has its own chain of ids, so only the first one seen is followed. */
    private boolean isOurs(String name) {
        return stream == null
                ? symbolOfDiffs(name)
                        .filter(instrument.symbol()::equalsIgnoreCase)
                        .isPresent()
                : stream.equalsIgnoreCase(name);
    }

    private static Optional<String> symbolOfDiffs(String stream) {
        Matcher diffs = DIFF_STREAM.matcher(stream);
        return diffs.matches() ? Optional.of(diffs.group(1)) : Optional.empty();
    }

    private void takeSnapshot(RecordedLine line, long at) {
        HttpUrl query = new HttpUrl.Builder()
                .scheme("https")
                .host("recording.invalid")
                .encodedQuery(line.query())
                .build();
        String symbol = query.queryParameter("symbol");
        if (symbol != null && !symbol.equalsIgnoreCase(instrument.symbol())) {
            return;
        }
        Depth snapshot = Json.read(Codecs.of(Depth.class), line.body());
        if (!snapshot.symbol().orElse(instrument.symbol()).equalsIgnoreCase(instrument.symbol())) {
            return;
        }
        String limit = query.queryParameter("limit");
        // Without its limit, a snapshot has to be taken as cut off.
        int levels = limit != null && limit.matches("\\d{1,9}") ? Integer.parseInt(limit) : 0;
        if (levels < snapshotDepth && (sync.book() != null || sync.waitingSnapshot() != null)) {
            // A live book checks on itself with shallow snapshots, which must not replace its own.
            return;
        }
        if (symbol == null && snapshot.symbol().isEmpty()) {
            unnamedSnapshot = "line " + lineNumber
                    + ": the snapshot does not name its symbol, and the recording has diffs of other symbols. Add \"query\":\"symbol=...&limit=...\" to each snapshot's line";
        }
        snapshotDepth = levels;
        uselessSnapshot = null;
        sync.snapshot(BookState.of(instrument, snapshot, levels, at));
    }

    private void report(String problem) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add("line " + lineNumber + ": " + problem);
        }
    }

    private Result finish() {
        if (unnamedSnapshot != null && hasOtherBooks) {
            // All contracts draw their update ids from one series, so another's snapshot can join these diffs.
            return new Result(null, List.of(unnamedSnapshot));
        }
        sync.trustWaitingSnapshot();
        BookState book = sync.book();
        if (book == null && uselessSnapshot != null) {
            problems.add(uselessSnapshot);
        } else if (book == null && snapshotDepth < 0) {
            problems.add("the recording has no " + market.id() + " depth snapshot of " + instrument.symbol()
                    + ". Check the market and the symbol");
        } else if (book == null && problems.isEmpty()) {
            problems.add("the recording ends before the diffs reach the snapshot");
        }
        return new Result(book, List.copyOf(problems));
    }
}
