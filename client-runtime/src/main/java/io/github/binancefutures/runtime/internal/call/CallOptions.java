package io.github.binancefutures.runtime.internal.call;

import java.time.Duration;

/**
 * How patient and how important the calls of one caller are.
 *
 * @param readRetries how often a read is tried again
 * @param budgetWait how long a call may wait for the rate budget
 * @param orderWait the same for a new or modified order, whose price goes stale
 */
public record CallOptions(int readRetries, Purpose purpose, Duration budgetWait, Duration orderWait) {
    /** Why calls are made, which decides their rank. Cancels and closing orders go first whatever it is. */
    public enum Purpose {
        ORDINARY,
        /** Periodic work. It goes ahead of the user's calls, but never spends the reserve for getting out. */
        HOUSEKEEPING,
        /** What a cancel or a closing order may be waiting for. It may use the reserve. */
        URGENT
    }

    public CallOptions(int readRetries, boolean urgent, Duration budgetWait, Duration orderWait) {
        this(readRetries, urgent ? Purpose.URGENT : Purpose.ORDINARY, budgetWait, orderWait);
    }

    public CallOptions asUrgent() {
        return new CallOptions(readRetries, Purpose.URGENT, budgetWait, orderWait);
    }

    public CallOptions asHousekeeping(Duration patience) {
        return new CallOptions(readRetries, Purpose.HOUSEKEEPING, patience, orderWait);
    }
}
