package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * What the tracker expects to hear and has not, such as the fill behind a grown order. An event that is dropped leaves no gap, so a doubt
 * that lasts is the only sign of it.
 */
final class ExpectedEvents {
    private static final long GRACE = Duration.ofSeconds(2).toNanos();

    private record Expectation(long overdueAt, long pass) {}

    private final Timers timers;
    private final Map<Object, Expectation> raised = new HashMap<>();
    private long pass;

    ExpectedEvents(Timers timers) {
        this.timers = timers;
    }

    void raise(Object subject) {
        raised.computeIfAbsent(subject, absent -> new Expectation(timers.nanos() + GRACE, pass));
    }

    /** Notes that a reconciliation could not remove a doubt. After a gap, there is no event to wait for. */
    void uphold(Object subject, boolean overdue) {
        Expectation earlier = raised.get(subject);
        raised.put(
                subject,
                new Expectation(
                        overdue ? timers.nanos() : earlier == null ? timers.nanos() + GRACE : earlier.overdueAt(),
                        pass));
    }

    void remove(Object subject) {
        raised.remove(subject);
    }

    boolean any() {
        return !raised.isEmpty();
    }

    boolean anyOverdue() {
        long now = timers.nanos();
        return raised.values().stream().anyMatch(doubt -> doubt.overdueAt() <= now);
    }

    void beginPass() {
        pass++;
    }

    /** Drops the doubts from before this reconciliation that it did not uphold. */
    void endPass() {
        raised.values().removeIf(doubt -> doubt.pass() < pass);
    }
}
