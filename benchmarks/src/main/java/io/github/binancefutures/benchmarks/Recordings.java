package io.github.binancefutures.benchmarks;

import io.github.binancefutures.runtime.internal.recording.RecordedLine;
import io.github.binancefutures.runtime.internal.recording.RecordingReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The recorded traffic that every side is given. */
final class Recordings {
    static final String FOLDER = System.getProperty("captures", System.getProperty("shared.directory") + "/captures");

    private Recordings() {}

    static List<RecordedLine> read(String file) {
        try (RecordingReader reader = RecordingReader.open(Path.of(FOLDER, file))) {
            List<RecordedLine> lines = new ArrayList<>();
            for (RecordedLine line = reader.next(); line != null; line = reader.next()) {
                if (line.kind() == RecordedLine.Kind.UNREADABLE) {
                    throw new IOException(file + ", line " + line.number() + ": " + line.body());
                }
                lines.add(line);
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An event as a combined stream sends it. */
    static String frame(String stream, String event) {
        return "{\"stream\":\"" + stream + "\",\"data\":" + event + "}";
    }
}
