package io.github.binancefutures.benchmarks;

import com.sun.management.ThreadMXBean;
import io.github.binancefutures.benchmarks.Readings.Measure;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** Work on one thread, over and over. A turn gives the mean time and allocation of a pass, garbage collection included. */
record Passes(Step untimed, Step pass) implements Trial {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    interface Step {
        void run() throws Exception;
    }

    static Trial stream(String side) {
        return new Passes(() -> {}, new MixedStream(side, Blackhole::consume)::decode);
    }

    static Trial exchangeInfo(String side) {
        byte[] reply = ExchangeInfoReader.recorded();
        ExchangeInfoReader reader = ExchangeInfoReader.of(side);
        return new Passes(() -> {}, () -> reader.read(reply, Blackhole::consume));
    }

    static Trial book(String side) {
        BookReplays replays = new BookReplays(side, Blackhole::consume);
        return new Passes(replays::loadSnapshots, replays::applyFrames);
    }

    @Override
    public void turn(Duration length, Readings readings) throws Exception {
        long nanos = 0;
        long bytes = 0;
        int passes = 0;
        do {
            untimed.run();
            long allocated = THREADS.getCurrentThreadAllocatedBytes();
            long start = System.nanoTime();
            pass.run();
            nanos += System.nanoTime() - start;
            bytes += THREADS.getCurrentThreadAllocatedBytes() - allocated;
            passes++;
        } while (nanos < length.toNanos());
        readings.add(Measure.TIME, nanos / passes);
        readings.add(Measure.ALLOCATED, bytes / passes);
    }
}
