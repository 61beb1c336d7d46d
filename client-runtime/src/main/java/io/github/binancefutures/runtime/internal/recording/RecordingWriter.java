package io.github.binancefutures.runtime.internal.recording;

import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.TrafficLog;
import io.github.binancefutures.runtime.internal.json.Json;
import io.github.binancefutures.runtime.internal.platform.Platform;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Writes traffic as JSON Lines, gzipped if the file's name ends in {@code .gz}. An existing recording is added to, never replaced.
 * A worker writes and flushes the lines as they come, so a killed process loses only what the disk had yet to take.
 */
public final class RecordingWriter implements TrafficLog {
    /** The format's version, in each line as {@code v}. */
    static final int VERSION = 1;

    private static final Logger LOG = LoggerFactory.getLogger(RecordingWriter.class);

    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Path file;
    private final Market market;
    private final Platform platform;
    private final LineQueue queue;
    private final Runnable forgetExit;

    /** Opens the file, or throws an {@link UncheckedIOException} that says why it cannot. */
    public RecordingWriter(Path file, Market market, Platform platform) {
        this(file, market, platform, open(file));
    }

    RecordingWriter(Path file, Market market, Platform platform, OutputStream out) {
        this.file = file;
        this.market = market;
        this.platform = platform;
        String dropped =
                StreamGap.Reason.SLOW_CONSUMER + ": the disk fell behind, so lines were left out of the recording";
        this.queue = new LineQueue(file, out, platform, source -> gapLine(source, dropped));
        // The writing thread is a daemon, so a program that never closes its client would lose the last lines.
        this.forgetExit = platform.atExit(this::awaitWritten);
    }

    @Override
    public boolean isOn() {
        return queue.isOpen();
    }

    @Override
    public void rest(String method, String path, String query, int status, String body) {
        queue.add(line(
                "rest",
                "rest",
                body,
                () -> List.of(
                        "method",
                        method,
                        "path",
                        path,
                        "query",
                        Secrets.redactNamed(query),
                        "status",
                        BigDecimal.valueOf(status),
                        "body",
                        Secrets.redact(body))));
    }

    @Override
    public void stream(String name, String body) {
        queue.add(line("stream", name, body, () -> List.of("stream", name, "body", body)));
    }

    @Override
    public void user(String body) {
        queue.add(line("user", "user", body, () -> List.of("body", Secrets.redact(body))));
    }

    @Override
    public void websocketApi(String method, String body) {
        queue.add(line("ws-api", "ws-api", body, () -> List.of("method", method, "body", Secrets.redact(body))));
    }

    @Override
    public void gap(String stream, String reason) {
        queue.add(gapLine(stream, reason));
    }

    @Override
    public boolean awaitWhole() {
        return awaitWritten() && queue.isWhole();
    }

    /** Waits a moment for the disk. If that is stalled, the file is finished whenever it comes back. */
    @Override
    public void close() {
        forgetExit.run();
        if (!queue.isOpen()) {
            return;
        }
        queue.close();
        if (!awaitWritten()) {
            LOG.error("The end of the recording {} may be missing: the disk does not take it", file);
        }
    }

    private boolean awaitWritten() {
        // An interrupted thread is often the one that closes the client, and the end of the file should not depend on
        // that.
        boolean interrupted = Thread.interrupted();
        try {
            return queue.awaitWritten(PATIENCE);
        } catch (InterruptedException e) {
            interrupted = true;
            return false;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private LineQueue.Line gapLine(String stream, String reason) {
        return line("gap", stream, reason, () -> List.of("stream", stream, "reason", Secrets.redact(reason)));
    }

    /** Only the time is taken now. The text is made by the worker. */
    private LineQueue.Line line(String kind, String source, String message, Supplier<List<?>> namesAndValues) {
        long receivedAt = platform.timers().now().toEpochMilli();
        return new LineQueue.Line(source, message.length(), () -> {
            Map<String, Object> line = new LinkedHashMap<>();
            line.put("v", BigDecimal.valueOf(VERSION));
            line.put("receivedAt", BigDecimal.valueOf(receivedAt));
            line.put("market", market.id());
            line.put("kind", kind);
            List<?> fields = namesAndValues.get();
            for (int i = 0; i < fields.size(); i += 2) {
                line.put(fields.get(i).toString(), fields.get(i + 1));
            }
            return Json.write(Json.TREE, line);
        });
    }

    private static OutputStream open(Path file) {
        try {
            return RecordingFile.openForAppend(file);
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot record to " + file + ": " + RecordingFile.explain(e) + ". Choose another file.", e);
        }
    }
}
