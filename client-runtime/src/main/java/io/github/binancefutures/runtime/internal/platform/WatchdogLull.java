package io.github.binancefutures.runtime.internal.platform;

import java.util.concurrent.TimeUnit;
import okio.AsyncTimeout;

/**
 * Keeps Okio's watchdog thread from being woken before a request's first byte.
 *
 * <p>OkHttp sets a timeout for each call, read and write. Okio wakes that thread, or starts it, whenever a new timeout is the next to be
 * due, which for a client with one call at a time is always. This one does nothing, and is always due sooner than the usual ones.
 */
final class WatchdogLull extends AsyncTimeout {
    private static final long PERIOD_SECONDS = 5;

    private volatile boolean begun;
    private boolean closed;

    /** Starts it, unless it has been started or closed. */
    void begin() {
        if (!begun) {
            synchronized (this) {
                if (!begun && !closed) {
                    timeout(PERIOD_SECONDS, TimeUnit.SECONDS);
                    enter();
                }
                begun = true;
            }
        }
    }

    synchronized void close() {
        closed = true;
        exit();
    }

    @Override
    protected synchronized void timedOut() {
        exit();
        if (!closed) {
            enter();
        }
    }
}
