package io.github.binancefutures.benchmarks;

import io.github.binancefutures.benchmarks.Readings.Measure;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** Keeps so many books of 1,000 levels a side on one client, with ten recorded diffs a second for each. */
final class ManyBooksTrial implements Trial {
    private static final int WARM_UP_BOOKS = 500;
    private static final Duration PERIOD = Duration.ofMillis(100);

    private final RecordedBook recording = RecordedBook.read(RecordedBook.SUSHI);
    private final int books;

    ManyBooksTrial(String books) {
        this.books = Integer.parseInt(books);
    }

    /** The same for both sizes, or the smaller would run on slower code. */
    @Override
    public void warmUp(Duration length) throws IOException {
        try (ManyBooks client = new ManyBooks(recording, WARM_UP_BOOKS)) {
            client.play(diffsIn(length.multipliedBy(5)), Duration.ZERO);
        }
    }

    @Override
    public void turn(Duration length, Readings readings) throws IOException {
        int diffs = diffsIn(length);
        long heapBefore = liveHeap();
        try (ManyBooks client = new ManyBooks(recording, books)) {
            // Otherwise a collection of what loading the snapshots left would count as lag.
            ManagementFactory.getMemoryMXBean().gc();
            long cpuBefore = ClientThreads.cpuNanos();
            readings.add(Measure.TIME, client.play(diffs, PERIOD).toNanos());
            readings.add(Measure.CPU, (ClientThreads.cpuNanos() - cpuBefore) / diffs);
            readings.add(Measure.HEAP, liveHeap() - heapBefore);
        }
    }

    private int diffsIn(Duration length) {
        return (int)
                Math.max(1, Math.min(length.dividedBy(PERIOD), recording.diffs().size() - 1));
    }

    private static long liveHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
