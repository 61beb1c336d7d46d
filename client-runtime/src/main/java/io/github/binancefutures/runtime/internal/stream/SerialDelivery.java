package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.internal.platform.Unhurried;
import io.github.binancefutures.runtime.internal.platform.UserCode;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Hands what waits for one listener over to it: in order, one call at a time, under no lock, and whatever the listener throws. This
 * object's monitor guards what waits.
 *
 * @param <I> the type of what waits
 */
abstract class SerialDelivery<I> {
    /** How many calls a listener gets before it gives its thread to the next. */
    private static final int TURN = 256;

    private final Executor executor;
    private final UserCode userCode;
    private final Runnable drain = this::drain;
    private final Unhurried drainSoon = this::drain;
    private boolean draining;

    SerialDelivery(Executor executor, UserCode userCode) {
        this.executor = executor;
        this.userCode = userCode;
    }

    /** Removes the next item that may be delivered, if there is one. Called with the monitor held. */
    abstract @Nullable I poll();

    abstract void deliver(I item);

    /** Tells whether the rest must be delivered in this turn, since the executor may take no further task. */
    abstract boolean mustFinish();

    void beforeTurn() {}

    /** Says that there is something to poll. Called with the monitor held. */
    final void wake() {
        if (claimTurn()) {
            startTurn();
        }
    }

    /** The first half of {@link #wake}, with the monitor held. Whoever gets true must call {@link #startTurn}. */
    final boolean claimTurn() {
        boolean wasIdle = !draining;
        draining = true;
        return wasIdle;
    }

    /** The second half. Called without the monitor, it spares the woken thread a wait for it. */
    final void startTurn() {
        executor.execute(drain);
    }

    /** Like {@link #startTurn}, where a batch of items is worth a short wait. */
    final void startTurnSoon() {
        executor.execute(drainSoon);
    }

    private void drain() {
        beforeTurn();
        for (int i = 0; i < TURN || mustFinish(); i++) {
            I item = take();
            if (item == null) {
                return;
            }
            userCode.run(() -> deliver(item));
        }
        startTurn();
    }

    private synchronized @Nullable I take() {
        I item = poll();
        draining = item != null;
        return item;
    }
}
