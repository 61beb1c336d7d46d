package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.internal.platform.Platform;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets threads wait, through the platform, for a state that somebody else's lock guards. */
public final class Changes {
    private final Platform platform;
    private @Nullable CompletableFuture<?> next;

    public Changes(Platform platform) {
        this.platform = platform;
    }

    /** Makes those who wait look again. Call it after the change. */
    public synchronized void signal() {
        if (next != null) {
            next.complete(null);
            next = null;
        }
    }

    /** Looks after each change until something is found, and returns null if the time passes first. The caller holds no lock. */
    public <T> @Nullable T await(Duration timeout, Supplier<@Nullable T> look) throws InterruptedException {
        long start = platform.networkTimers().nanos();
        long patience = Math.max(0, TimeUnit.NANOSECONDS.convert(timeout));
        while (true) {
            CompletableFuture<?> change = nextChange();
            T found = look.get();
            long remaining = patience - (platform.networkTimers().nanos() - start);
            if (found != null || remaining <= 0) {
                return found;
            }
            platform.await(change, Duration.ofNanos(remaining));
        }
    }

    private synchronized CompletableFuture<?> nextChange() {
        if (next == null) {
            next = platform.newFuture();
        }
        return next;
    }
}
