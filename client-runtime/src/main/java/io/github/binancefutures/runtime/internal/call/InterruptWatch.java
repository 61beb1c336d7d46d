package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Ends a blocking call soon after its thread is interrupted.
 *
 * <p>A thread that is reading a socket does not notice an interrupt. Handing each request to another thread would cure that too, but
 * would add two thread switches to every order.
 */
final class InterruptWatch {
    private static final Duration PERIOD = Duration.ofMillis(50);

    private final Set<PendingCall<?>> calls;
    private final Timers realTime;
    private final AtomicBoolean armed = new AtomicBoolean();

    InterruptWatch(Set<PendingCall<?>> calls, Timers realTime) {
        this.calls = calls;
        this.realTime = realTime;
    }

    void arm() {
        if (!armed.get() && armed.compareAndSet(false, true)) {
            realTime.schedule(PERIOD, this::look);
        }
    }

    private void look() {
        armed.set(false);
        for (PendingCall<?> call : calls) {
            Thread waiter = call.waiter();
            if (waiter != null) {
                if (waiter.isInterrupted()) {
                    call.abort(PendingCall.INTERRUPTED);
                }
                arm();
            }
        }
    }
}
