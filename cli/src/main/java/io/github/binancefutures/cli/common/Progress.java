package io.github.binancefutures.cli.common;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows how much of the range is done, if a person is watching and the rows are not going to the same screen. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 79;
    private static final int WHOLE = 100;

    private final @Nullable ProgressBar bar;
    private final long start;
    private final long length;

    public Progress(Console console, long start, long end) {
        this(
                console,
                start,
                end,
                console.terminals().err() && !console.terminals().out());
    }

    /** Makes a bar for work that prints its result only at the end. */
    public Progress(Console console) {
        this(console, 0, WHOLE, console.terminals().err());
    }

    private Progress(Console console, long start, long end, boolean shown) {
        this.start = start;
        this.length = Math.max(1, end - start);
        this.bar = shown
                ? new ProgressBarBuilder()
                        .setInitialMax(WHOLE)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(250)
                        .continuousUpdate()
                        .setConsumer(new ConsoleProgressBarConsumer(console.err(), WIDTH))
                        .build()
                : null;
    }

    /** Shows a share of the work, from 0 to 1. */
    public void show(double share) {
        if (bar != null) {
            bar.stepTo((long) (share * WHOLE));
        }
    }

    /** Shows a time within the range, and how many rows it took to get there. */
    public void show(long position, long rows) {
        show((position - start) * WHOLE / length, position, rows);
    }

    /** The same for work whose end is not known as a time. */
    public void show(long percent, long position, long rows) {
        if (bar != null) {
            bar.stepTo(Math.min(WHOLE, percent));
            bar.setExtraMessage(
                    rows + " rows, " + Instant.ofEpochMilli(position).truncatedTo(ChronoUnit.SECONDS));
        }
    }

    @Override
    public void close() {
        if (bar != null) {
            // Closing the bar waits for its last drawing, and would swallow Ctrl-C.
            boolean interrupted = Thread.interrupted();
            bar.close();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
