package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a recording that move the market, closed candles included, and tells of the gaps that it marks. */
final class RecordedMoves implements Closeable {
    private final HistoryFile file;
    private final RecordingFile lines;
    private final Consumer<Flaw> flaws;

    RecordedMoves(HistoryFile file, Reader text, Consumer<Flaw> flaws) {
        this.file = file;
        this.flaws = flaws;
        lines = new RecordingFile(text);
    }

    /** Returns the next such line, or null at the end. */
    @Nullable
    RecordedLine next() throws IOException {
        try {
            for (String text = lines.nextLine(); text != null; text = lines.nextLine()) {
                Optional<RecordedLine> line = parse(text);
                if (line.isPresent()) {
                    return line.get();
                }
            }
        } catch (EOFException e) {
            hole("", "The recording breaks off here, as when its process is killed.");
        }
        return null;
    }

    long line() {
        return lines.lineNumber();
    }

    void hole(String symbol, String description) {
        flaws.accept(new Flaw(Flaw.Kind.HOLE, symbol, file.path(), line(), description));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }

    private Optional<RecordedLine> parse(String text) {
        try {
            JsonNode line = MockJson.read(text);
            if (line.path("kind").asText().equalsIgnoreCase("gap")) {
                String stream = line.path("stream").asText();
                String what = (stream + " (" + line.path("reason").asText() + ")").replaceAll("\\p{C}", "?");
                hole(
                        stream.replaceFirst("@.*", "").toUpperCase(Locale.ROOT),
                        "A hole that the recording marks: " + what + ".");
            }
            return RecordedLine.parse(line, RecordedMoves::movesOf);
        } catch (IllegalArgumentException e) {
            // The JSON reader sees one line at a time, so its own line number would mislead.
            String reason = String.valueOf(e.getMessage()).replace("at line 1, ", "at ");
            throw new IllegalArgumentException(
                    "A recording has one JSON object a line. Mend or remove this one: " + reason, e);
        }
    }

    private static List<Move> movesOf(String stream, JsonNode event) {
        return Stream.concat(Moves.ofEvent(stream, event).stream(), Moves.ofClosedCandle(event).stream())
                .toList();
    }
}
