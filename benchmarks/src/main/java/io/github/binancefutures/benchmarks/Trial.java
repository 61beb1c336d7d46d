package io.github.binancefutures.benchmarks;

import java.io.IOException;
import java.time.Duration;

/** One side's way to do a piece of work. It lives in a JVM of its own, and is idle between its turns. */
interface Trial extends AutoCloseable {
    /** Works for about this long, at least once, and notes what it measured. */
    void turn(Duration length, Readings readings) throws Exception;

    /** Gives the JIT its time. */
    default void warmUp(Duration length) throws Exception {
        turn(length, new Readings());
    }

    @Override
    default void close() throws IOException {}
}
