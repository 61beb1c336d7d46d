package io.github.binancefutures.benchmarks;

import io.github.binancefutures.benchmarks.Readings.Measure;
import java.io.IOException;
import java.time.Duration;

/** Sends one order after another, and notes the time from building each to having read its reply. */
record OrderTrial(OrderSender sender) implements Trial {
    @Override
    public void turn(Duration length, Readings readings) throws Exception {
        long end = System.nanoTime() + length.toNanos();
        do {
            long start = System.nanoTime();
            Blackhole.consume(sender.send());
            readings.add(Measure.TIME, System.nanoTime() - start);
        } while (System.nanoTime() - end < 0);
    }

    @Override
    public void close() throws IOException {
        sender.close();
    }
}
