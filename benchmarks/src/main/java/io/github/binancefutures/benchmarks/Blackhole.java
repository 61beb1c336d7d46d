package io.github.binancefutures.benchmarks;

import java.util.List;

/** Keeps the JIT from removing work whose result nobody uses, at no cost. JMH does it in the same way. */
final class Blackhole {
    static final List<String> JVM_OPTIONS = List.of(
            "-XX:+UnlockExperimentalVMOptions",
            "-XX:CompileCommand=quiet",
            "-XX:CompileCommand=blackhole," + Blackhole.class.getName() + "::consume");

    private Blackhole() {}

    static void consume(Object value) {}
}
