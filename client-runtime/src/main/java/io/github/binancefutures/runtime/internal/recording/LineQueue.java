package io.github.binancefutures.runtime.internal.recording;

import io.github.binancefutures.runtime.internal.Secrets;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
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
    private final CompletableFuture<?> finished;
    private final Set<String> dropping = new LinkedHashSet<>();
    private List<Line> waiting = new ArrayList<>();
    private long characters;
    private boolean writing;
    private volatile boolean closed;

    LineQueue(
            Path file,
            OutputStream out,
            Executor workers,
            Function<String, Line> gapIn,
            CompletableFuture<?> finished) {
        this.file = file;
        this.out = out;
        this.workers = workers;
        this.gapIn = gapIn;
        this.finished = finished;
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
                    finished.complete(null);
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
            waiting.clear();
        }
        try {
            out.close();
        } catch (IOException again) {
            LOG.debug("The recording {} could not be closed either", file, again);
        }
        finished.complete(null);
    }
}
