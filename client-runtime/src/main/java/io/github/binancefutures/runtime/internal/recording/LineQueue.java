package io.github.binancefutures.runtime.internal.recording;

import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.Changes;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stands between those who record and the disk, so that a disk that stalls holds nobody up. What does not fit is dropped, and a gap is
 * marked in its place.
 */
final class LineQueue {
    private static final Logger LOG = LoggerFactory.getLogger(LineQueue.class);
    private static final long MOST_CHARACTERS = 16_000_000;

    /** What a line costs beside its message. */
    private static final int OVERHEAD = 200;

    /**
     * A line that has yet to be written.
     *
     * @param source the stream that it belongs to, or its kind
     * @param size the characters of its message
     */
    record Line(String source, int size, Supplier<String> text) {}

    private final Path file;
    private final OutputStream out;
    private final Executor workers;
    private final Function<String, Line> gapIn;
    private final Changes changes;
    private final Set<String> dropping = new LinkedHashSet<>();
    private List<Line> waiting = new ArrayList<>();
    private long characters;
    private boolean writing;
    private boolean fileClosed;
    private volatile boolean whole = true;
    private volatile boolean closed;

    LineQueue(Path file, OutputStream out, Platform platform, Function<String, Line> gapIn) {
        this.file = file;
        this.out = out;
        this.workers = platform.workers();
        this.gapIn = gapIn;
        this.changes = new Changes(platform);
    }

    boolean isOpen() {
        return !closed;
    }

    void add(Line line) {
        synchronized (this) {
            if (closed) {
                return;
            }
            // Once one is dropped all are, until the disk is back, so that the marks stand where the lines are missing.
            if (!dropping.isEmpty() || (characters > 0 && characters + line.size() > MOST_CHARACTERS)) {
                dropping.add(line.source());
                whole = false;
            } else {
                waiting.add(line);
                characters += line.size() + OVERHEAD;
            }
        }
        startWriting();
    }

    /** Takes no more lines. Those that wait are written, and then the file is closed. */
    void close() {
        closed = true;
        startWriting();
    }

    /** Tells whether no line was left out. */
    boolean isWhole() {
        return whole;
    }

    /** Waits until no line waits, and tells whether that came about in time. */
    boolean awaitWritten(Duration timeout) throws InterruptedException {
        return changes.await(timeout, () -> isAtRest() ? this : null) != null;
    }

    private synchronized boolean isAtRest() {
        return !writing || fileClosed;
    }

    private synchronized void fileClosed() {
        fileClosed = true;
        changes.signal();
    }

    private void startWriting() {
        synchronized (this) {
            if (writing) {
                return;
            }
            writing = true;
        }
        workers.execute(this::write);
    }

    private void write() {
        try {
            for (List<Line> lines = take(); lines != null; lines = take()) {
                if (lines.isEmpty()) {
                    out.close();
                    fileClosed();
                    return;
                }
                for (Line line : lines) {
                    out.write((line.text().get() + "\n").getBytes(StandardCharsets.UTF_8));
                }
                out.flush();
            }
        } catch (IOException | RuntimeException e) {
            LOG.error("The recording {} ends here, while trading goes on: {}", file, Secrets.redact(e.toString()));
            giveUp();
        }
    }

    /** Returns no lines when the file is to be closed, and null when there is nothing to do. */
    private @Nullable List<Line> take() {
        List<Line> lines;
        List<String> gaps;
        synchronized (this) {
            lines = waiting;
            gaps = List.copyOf(dropping);
            if (lines.isEmpty() && !closed) {
                writing = false;
                changes.signal();
                return null;
            }
            waiting = new ArrayList<>();
            characters = 0;
            dropping.clear();
            gaps.forEach(source -> lines.add(gapIn.apply(source)));
        }
        if (!gaps.isEmpty()) {
            LOG.warn("The disk fell behind, so the recording {} has a gap in {} streams", file, gaps.size());
        }
        return lines;
    }

    private void giveUp() {
        synchronized (this) {
            closed = true;
            whole = false;
            waiting.clear();
        }
        try {
            out.close();
        } catch (IOException again) {
            LOG.debug("The recording {} could not be closed either", file, again);
        }
        fileClosed();
    }
}
