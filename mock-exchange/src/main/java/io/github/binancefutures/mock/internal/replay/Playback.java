package io.github.binancefutures.mock.internal.replay;

import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.history.HistoryRow;
import io.github.binancefutures.mock.internal.history.Move;
import io.github.binancefutures.mock.internal.history.RecordedLine;
import io.github.binancefutures.mock.internal.history.RecordedSymbol;
import io.github.binancefutures.mock.internal.history.RecordingFile;
import io.github.binancefutures.mock.internal.history.ReplayedBook;
import io.github.binancefutures.mock.internal.operations.VenueControl;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One run through a recording. It is guarded by the timeline's monitor, under which the timeline calls it. */
final class Playback {
    /** A longer step between two lines, forward or back, is where two recordings were joined. It takes no time. */
    static final long LONGEST_PAUSE_MILLIS = Duration.ofHours(1).toMillis();

    private final ExchangeCore core;
    private final VenueControl control;
    private final Survey survey;
    private final RecordingFile file;
    private final Map<String, ReplayedBook> books = new HashMap<>();
    private Instant due;
    private long recordedTime;
    private boolean stopped;

    Playback(ExchangeCore core, Survey survey, RecordingFile file) {
        this.core = core;
        this.survey = survey;
        this.file = file;
        control = core.venue().control();
        due = core.timeline().instant();
    }

    void start() {
        MissingSymbols.list(survey, core.venue());
        survey.symbols().values().stream()
                .filter(RecordedSymbol::hasBook)
                .forEach(symbol -> books.put(symbol.name, new ReplayedBook(symbol, 0, this::apply)));
        playWhatIsDue();
    }

    void stop() {
        stopped = true;
        try {
            file.close();
        } catch (IOException e) {
            report(e);
        }
    }

    private void playWhatIsDue() {
        for (RecordedLine line = nextLine(); line != null; line = nextLine()) {
            Duration wait = Duration.between(core.timeline().instant(), dueTimeOf(line));
            if (wait.compareTo(Duration.ZERO) > 0) {
                RecordedLine waiting = line;
                core.timeline().after(wait, () -> {
                    play(waiting);
                    playWhatIsDue();
                });
                return;
            }
            play(line);
        }
        stop();
    }

    private @Nullable RecordedLine nextLine() {
        try {
            for (String text = stopped ? null : file.nextLine(); text != null; text = file.nextLine()) {
                Optional<RecordedLine> line = RecordedLine.parse(text);
                if (line.isPresent()) {
                    return line.get();
                }
            }
        } catch (IOException | IllegalArgumentException changedSinceSurvey) {
            report(changedSinceSurvey);
        }
        return null;
    }

    /** Lines keep the file's order, so one that is stamped a little earlier than the last plays at once. */
    private Instant dueTimeOf(RecordedLine line) {
        long step = line.time() - recordedTime;
        if (line.time() > 0 && (recordedTime == 0 || Math.abs(step) > LONGEST_PAUSE_MILLIS)) {
            recordedTime = line.time();
        } else if (step > 0) {
            recordedTime = line.time();
            due = due.plusMillis(step);
        }
        return due;
    }

    private void play(RecordedLine line) {
        for (Move move : line.moves()) {
            RecordedSymbol symbol = survey.symbols().get(move.symbol());
            try {
                if (!stopped && symbol != null && symbol.plays(move)) {
                    play(move);
                }
            } catch (IllegalArgumentException refused) {
                report(refused);
            }
        }
    }

    private void play(Move move) {
        if (move instanceof Move.Book book) {
            Optional.ofNullable(books.get(book.symbol())).ifPresent(replayed -> replayed.play(book, 0));
        } else if (move instanceof Move.Row it) {
            apply(it.row());
        }
    }

    private void apply(HistoryRow row) {
        if (row instanceof HistoryRow.Book book && book.isWhole()) {
            control.setBook(book.symbol(), book.bids(), book.asks());
        } else if (row instanceof HistoryRow.Book book) {
            control.updateBook(book.symbol(), book.bids(), book.asks());
        } else if (row instanceof HistoryRow.Trade trade) {
            control.trade(trade.symbol(), trade.price(), trade.quantity(), trade.buyerIsMaker());
        } else if (row instanceof HistoryRow.MarkPrice mark) {
            Optional.ofNullable(mark.indexPrice()).ifPresent(price -> control.setIndexPrice(mark.symbol(), price));
            Optional.ofNullable(mark.nextFundingRate()).ifPresent(rate -> control.setFundingRate(mark.symbol(), rate));
            control.setMarkPrice(mark.symbol(), mark.price());
        }
    }

    private void report(Exception problem) {
        core.journal()
                .violation("Line " + file.lineNumber() + " of the replay was not played: " + problem.getMessage());
    }
}
