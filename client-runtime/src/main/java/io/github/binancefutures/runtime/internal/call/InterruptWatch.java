package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Ends a blocking call soon after its thread is interrupted.
 *
 * <p>A thread that is reading a socket does not notice an interrupt. Handing each request to another thread would cure that too, but
 * would add two thread switches to every order.
 */
final class InterruptWatch {
    private static final Duration PERIOD = Duration.ofMillis(50);

    private final Set<PendingCall<?>> blocking = new LinkedHashSet<>();
    private final Timers realTime;
    private boolean armed;

    InterruptWatch(Timers realTime) {
        this.realTime = realTime;
    }

    synchronized void add(PendingCall<?> call) {
        blocking.add(call);
        if (!armed) {
            armed = true;
            realTime.schedule(PERIOD, this::look);
        }
    }

    synchronized void remove(PendingCall<?> call) {
        blocking.remove(call);
    }

    private void look() {
        List<PendingCall<?>> interrupted;
        synchronized (this) {
            interrupted = blocking.stream().filter(PendingCall::isInterrupted).toList();
            armed = !blocking.isEmpty();
            if (armed) {
                realTime.schedule(PERIOD, this::look);
            }
        }
        interrupted.forEach(call -> call.abort(PendingCall.INTERRUPTED));
    }
}
