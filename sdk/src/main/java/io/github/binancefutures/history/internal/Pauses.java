package io.github.binancefutures.history.internal;

import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.Changes;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** The pauses of one client's long jobs, which an interrupt or the client's close ends. */
final class Pauses implements AutoCloseable {
    private final Changes changes;
    private volatile boolean closed;

    Pauses(Platform platform) {
        this.changes = new Changes(platform);
    }

    boolean isClosed() {
        return closed;
    }

    void sleep(Timers timers, Duration length) {
        AtomicBoolean over = new AtomicBoolean();
        Timers.Timer timer = timers.schedule(length, () -> {
            over.set(true);
            changes.signal();
        });
        try {
            var unused = changes.await(Platform.FOREVER, () -> closed || over.get() ? over : null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            timer.cancel();
        }
    }

    @Override
    public void close() {
        closed = true;
        changes.signal();
    }
}
