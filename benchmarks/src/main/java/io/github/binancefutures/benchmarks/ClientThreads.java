package io.github.binancefutures.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.stream.Stream;

/** The threads that are the client's or OkHttp's, as against those of the servers in the same JVM. */
final class ClientThreads {
    private ClientThreads() {}

    /** Returns the CPU time so far of those that are alive. */
    static long cpuNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Stream.of(threads.getThreadInfo(threads.getAllThreadIds()))
                .filter(thread -> thread != null && thread.getThreadName().matches("(?i)(binance|okhttp|okio).*"))
                .mapToLong(thread -> Math.max(0, threads.getThreadCpuTime(thread.getThreadId())))
                .sum();
    }
}
