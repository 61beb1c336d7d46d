package io.github.binancefutures.benchmarks;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Every value that one side measured in one turn. Nothing is rounded into buckets. */
record Readings(Map<Measure, List<Long>> values) {
    /** What a value is of. Times are in nanoseconds, and sizes in bytes. */
    enum Measure {
        TIME,
        CPU,
        ALLOCATED,
        HEAP
    }

    Readings() {
        this(new EnumMap<>(Measure.class));
    }

    void add(Measure measure, long value) {
        values.computeIfAbsent(measure, absent -> new ArrayList<>()).add(value);
    }

    List<Long> of(Measure measure) {
        return values.getOrDefault(measure, List.of());
    }
}
