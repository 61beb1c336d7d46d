package io.github.binancefutures.runtime.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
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
            for (long cancelledAfter : new long[] {1, 86_400_000, 1}) {
                CompletableFuture<Thread> ran = new CompletableFuture<>();
                timers.schedule(Duration.ofMillis(cancelledAfter), () -> {}).cancel();
                timers.schedule(Duration.ofMillis(2), () -> ran.complete(Thread.currentThread()));

                await().until(() -> ran.isDone() && ran.join().getState() == Thread.State.TIMED_WAITING);
            }
        }
    }
}
