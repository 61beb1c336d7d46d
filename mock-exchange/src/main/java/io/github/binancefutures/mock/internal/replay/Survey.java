package io.github.binancefutures.mock.internal.replay;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.history.HistoryFile;
import io.github.binancefutures.mock.internal.history.Move;
import io.github.binancefutures.mock.internal.history.RecordedLine;
import io.github.binancefutures.mock.internal.history.RecordedSymbol;
import io.github.binancefutures.mock.internal.history.RecordingFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A first pass over a recording, which finds its symbols and its bad lines before anything is played. */
final class Survey {
    private static final int MAX_NAMED_LINES = 5;

    private final Map<String, RecordedSymbol> symbols = new LinkedHashMap<>();
    private final Map<String, JsonNode> entries = new HashMap<>();
    private final Disorder disorder = new Disorder();
    private final List<String> problems = new ArrayList<>();

    /**
     * Reads a whole recording.
     *
     * @throws IllegalArgumentException if it cannot be read, has bad lines or holds nothing to play
     */
    Survey(Path recording) {
        if (Files.exists(recording) && !Files.isRegularFile(recording)) {
            throw new IllegalArgumentException("Cannot replay " + recording
                    + ": it is a folder or a pipe, and a replay reads its file twice. Name a saved file.");
        }
        try (RecordingFile file = new RecordingFile(new HistoryFile(recording, null))) {
            read(file);
        } catch (NoSuchFileException e) {
            throw new IllegalArgumentException("Cannot replay " + recording + ": there is no such file.", e);
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot replay " + recording + ": it cannot be read (" + e + ").", e);
        }
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException("Cannot replay " + recording
                    + ". Mend or remove these lines, and any like them:\n  " + String.join("\n  ", problems));
        }
        if (symbols.isEmpty()) {
            throw new IllegalArgumentException("Cannot replay " + recording
                    + ": it holds no depth, book ticker, trade or mark price. Record one of those streams.");
        }
    }

    Disorder disorder() {
        return disorder;
    }

    Map<String, RecordedSymbol> symbols() {
        return Collections.unmodifiableMap(symbols);
    }

    /** Returns a symbol's entry, if the recording has an exchangeInfo with it. */
    Optional<JsonNode> entry(String symbol) {
        return Optional.ofNullable(entries.get(symbol));
    }

    private void read(RecordingFile file) {
        while (problems.size() < MAX_NAMED_LINES) {
            try {
                String text = file.nextLine();
                if (text == null) {
                    return;
                }
                RecordedLine.parse(text).ifPresent(line -> {
                    disorder.note(file.lineNumber(), line.time());
                    note(line);
                });
            } catch (IllegalArgumentException e) {
                // The JSON reader sees one line at a time, so its own line number would mislead.
                String reason = String.valueOf(e.getMessage()).replace("at line 1, ", "at ");
                problems.add("line " + file.lineNumber() + ": " + reason);
            } catch (IOException e) {
                problems.add("line " + Math.max(1, file.lineNumber()) + " and beyond: " + e.getMessage());
                return;
            }
        }
    }

    private void note(RecordedLine line) {
        for (Move move : line.moves()) {
            if (move instanceof Move.Listing listing) {
                entries.put(listing.symbol(), listing.entry());
            } else {
                symbols.computeIfAbsent(move.symbol(), RecordedSymbol::new).note(move);
            }
        }
    }
}
