package io.github.binancefutures.trading.internal.journal;

import io.github.binancefutures.runtime.internal.platform.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes records on a worker, so that no caller touches the disk. Those that gather during one write share the next, and its sync. */
final class JournalWriter {
    private static final Logger LOG = LoggerFactory.getLogger(JournalWriter.class);

    /** The file is made smaller at this size, or at twice what was left of it last time. */
    private static final long USUAL_LIMIT = 1 << 20;

    /** Behind a stalled disk, the records that wait are dropped at this number, and the whole state is written in their place. */
    private static final int MOST_WAITING = 10_000;

    private static final Duration PATIENCE_AT_CLOSE = Duration.ofSeconds(1);

    private final Platform platform;
    private final JournalFile file;
    private final JournalState state = new JournalState();
    private List<String> waiting = new ArrayList<>();
    private @Nullable CompletableFuture<Boolean> durable;
    private CompletableFuture<Boolean> idle = CompletableFuture.completedFuture(true);
    private long limit = USUAL_LIMIT;
    private boolean overflowed;
    private boolean closed;
    private volatile boolean failing;

    /** Reads the file, and writes it afresh without a torn end. */
    JournalWriter(Platform platform, JournalFile file) throws IOException {
        this.platform = platform;
        this.file = file;
        file.read(record -> {
            try {
                state.apply(record);
            } catch (RuntimeException e) {
                throw file.refused("has a record that this release cannot read");
            }
        });
        replace(state.records());
    }

    Path path() {
        return file.path();
    }

    boolean isFailing() {
        return failing;
    }

    /** Notes that a write is taking too long. */
    void stalled() {
        failing = true;
    }

    synchronized <T> T read(Function<JournalState, T> part) {
        return part.apply(state);
    }

    /** Writes a record soon. The end of the process does not lose it once it is written, but a loss of power may. */
    void add(String record) {
        var unused = add(List.of(record), false);
    }

    /** Returns a future that completes when the records are on the disk, or fails with an {@link IOException}. */
    CompletableFuture<Boolean> addDurably(List<String> records) {
        return add(records, true);
    }

    void close() {
        CompletableFuture<Boolean> written;
        synchronized (this) {
            closed = true;
            written = idle;
        }
        try {
            platform.await(written, PATIENCE_AT_CLOSE);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        var unused = written.thenRun(file::closeChannel);
        file.release();
    }

    private CompletableFuture<Boolean> add(List<String> records, boolean durably) {
        CompletableFuture<Boolean> result;
        boolean start;
        synchronized (this) {
            if (closed) {
                return CompletableFuture.failedFuture(new IOException("the client was closed"));
            }
            records.forEach(state::apply);
            waiting.addAll(records);
            if (waiting.size() > MOST_WAITING) {
                overflowed = true;
                waiting = new ArrayList<>(records);
            }
            if (durably && durable == null) {
                durable = new CompletableFuture<>();
            }
            start = idle.isDone();
            if (start) {
                idle = new CompletableFuture<>();
            }
            result = durable == null ? idle : durable;
        }
        if (start) {
            platform.workers().execute(this::drain);
        }
        return result;
    }

    private void drain() {
        while (true) {
            boolean afresh = !file.isIntact() || file.size() > limit;
            List<String> records;
            CompletableFuture<Boolean> awaited;
            synchronized (this) {
                if (waiting.isEmpty()) {
                    idle.complete(true);
                    return;
                }
                afresh |= overflowed;
                records = afresh ? state.records() : waiting;
                awaited = durable;
                waiting = new ArrayList<>();
                durable = null;
                overflowed = false;
            }
            write(records, afresh, awaited);
        }
    }

    private void write(List<String> records, boolean afresh, @Nullable CompletableFuture<Boolean> awaited) {
        try {
            if (afresh) {
                replace(records);
            } else {
                file.append(records, awaited != null);
            }
            failing = false;
            if (awaited != null) {
                platform.workers().execute(() -> awaited.complete(true));
            }
        } catch (IOException | RuntimeException e) {
            if (!failing) {
                LOG.error(
                        "The journal {} cannot be written, so only cancels and closing orders are sent",
                        file.path(),
                        e);
            }
            failing = true;
            if (awaited != null) {
                platform.workers().execute(() -> awaited.completeExceptionally(e));
            }
        }
    }

    private void replace(List<String> records) throws IOException {
        file.replace(records);
        limit = Math.max(USUAL_LIMIT, 2 * file.size());
    }
}
