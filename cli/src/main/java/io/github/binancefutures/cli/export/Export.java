package io.github.binancefutures.cli.export;

import io.github.binancefutures.cli.common.Console;
import io.github.binancefutures.cli.common.Progress;
import io.github.binancefutures.cli.sdk.HistoryDownload;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Writes a download to standard output, whole milliseconds at a time. Wherever it stops, an export from {@link #writtenUntil} goes on
 * with no row missing or repeated.
 */
final class Export {
    private final Console console;
    private final HistoryDownload download;
    private final RowFormat format;
    private final Deque<HistoryDownload.Row> held = new ArrayDeque<>();
    private long writtenUntil;
    private long rows;

    Export(Console console, HistoryDownload download, RowFormat format) {
        this.console = console;
        this.download = download;
        this.format = format;
        this.writtenUntil = download.position();
    }

    void run(boolean withHeader) {
        // The header waits for the first reply, so that a refused export leaves no file that looks like an empty
        // history.
        String header = withHeader ? format.header() : "";
        try (Progress progress = new Progress(console, download.position(), download.end())) {
            do {
                held.addAll(download.advance());
                console.write(header);
                header = "";
                writeUntil(download.position());
                progress.show(writtenUntil, rows);
            } while (!download.isDone());
        }
    }

    Instant writtenUntil() {
        return Instant.ofEpochMilli(writtenUntil);
    }

    long rows() {
        return rows;
    }

    private void writeUntil(long position) {
        int count = 0;
        for (; !held.isEmpty() && held.getFirst().time() < position; count++) {
            console.write(format.line(held.removeFirst()));
        }
        console.flush();
        rows += count;
        writtenUntil = position;
    }
}
