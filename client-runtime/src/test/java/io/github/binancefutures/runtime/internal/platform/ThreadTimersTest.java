package io.github.binancefutures.runtime.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class ThreadTimersTest {
    @Test
    void tasksRunInOrderWhenTheInjectedClockReachesThemAndSurviveAFailure() {
        AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
        List<String> ran = new CopyOnWriteArrayList<>();
        try (ThreadTimers timers = new ThreadTimers(now::get, new Threads("test"))) {
            timers.schedule(Duration.ofDays(2), () -> ran.add("not yet"));
            timers.schedule(Duration.ofHours(3), () -> ran.add("second"));
            timers.schedule(Duration.ofHours(2), () -> ran.add("cancelled")).cancel();
            timers.schedule(Duration.ofHours(1), () -> {
                ran.add("first");
                throw new IllegalStateException("expected by this test");
            });

            now.set(Instant.EPOCH.plus(Duration.ofDays(1)));

            await().until(() -> ran.contains("second"));
        }
        assertThat(ran).containsExactly("first", "second");
    }

    @Test
    void aTimeoutThatWasCancelledHoldsUpNoOtherTask() {
        try (ThreadTimers timers = new ThreadTimers(InstantSource.system(), new Threads("test"))) {
            CompletableFuture<Thread> thread = new CompletableFuture<>();
            Timers.Timer timeout = timers.schedule(Duration.ofDays(1), () -> {});
            timers.schedule(Duration.ZERO, () -> thread.complete(Thread.currentThread()));
            await().until(() -> thread.isDone() && thread.join().getState() == Thread.State.TIMED_WAITING);

            timeout.cancel();
            AtomicBoolean ran = new AtomicBoolean();
            timers.schedule(Duration.ZERO, () -> ran.set(true));

            await().untilTrue(ran);
        }
    }
}
