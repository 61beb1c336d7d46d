package io.github.binancefutures.benchmarks;

import java.time.Duration;

/** How much a run measures. */
enum Effort {
    /** Only shows that everything runs. */
    SMOKE(1, 2),
    QUICK(2, 100),
    FULL(5, 200);

    /** How many JVMs each side gets, one after the other. The JIT does not compile alike in any two. */
    final int jvms;

    private final int percent;

    Effort(int jvms, int percent) {
        this.jvms = jvms;
        this.percent = percent;
    }

    Duration stretch(long quickMillis) {
        return Duration.ofMillis(quickMillis * percent / 100);
    }

    int rounds(Work work) {
        return this == SMOKE ? 2 : work.rounds;
    }
}
