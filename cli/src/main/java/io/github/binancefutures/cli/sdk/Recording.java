package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.recording.RecordedLine;
import io.github.binancefutures.runtime.internal.recording.RecordingReader;
import io.github.binancefutures.runtime.internal.recording.RecordingWriter;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A recording that is being read. */
public final class Recording implements Closeable {
    /** What a line holds. */
    public enum Kind {
        REST,
        STREAM,
        USER,
        WS_API,
        GAP,
        UNREADABLE
    }

    /**
     * One line. A text that its kind does not have is empty.
     *
     * @param body the message; for an unreadable line, what is wrong with it
     */
    public record Line(
            long number,
            Kind kind,
            Market market,
            String method,
            String path,
            int status,
            String stream,
            String body) {}

    private final RecordingReader reader;

    public Recording(Path file) throws IOException {
        reader = RecordingReader.open(file);
    }

    /** Waits for a client's recording to be written, and tells whether it lost nothing. */
    public static boolean isWhole(FuturesClient client) {
        return ClientContext.of(client).resources().trafficLog().awaitWhole();
    }

    /** Returns the name of the log in which the client says why a recording broke off, or has a gap. */
    public static String logName() {
        return RecordingWriter.class.getPackageName();
    }

    /** Returns the next line, or null at the end. */
    public @Nullable Line next() {
        RecordedLine line = reader.next();
        if (line == null) {
            return null;
        }
        Kind kind = Kind.valueOf(line.kind().name());
        return new Line(
                line.number(),
                kind,
                line.market(),
                line.method(),
                line.path(),
                line.status(),
                line.stream(),
                line.body());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
