package io.github.binancefutures.runtime.internal;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** Exponential backoff with jitter: each delay lies between half of its step and the whole. */
public record Backoff(Duration first, Duration longest) {
    /** Returns the delay after this many failures in a row, counted from 1. */
    public Duration after(int failures, RandomGenerator jitter) {
        long step = Math.min(longest.toMillis(), first.toMillis() << Math.min(Math.max(failures - 1, 0), 20));
        return Duration.ofMillis(step / 2 + jitter.nextLong(step / 2 + 1));
    }
}
