package io.github.binancefutures.runtime.internal.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("UnnecessaryLambda") // Tasks are told apart by identity.
class HandOffTest {
    private static final Runnable URGENT = () -> {};
    private static final Unhurried UNHURRIED = () -> {};

    private final List<Thread> threads = new ArrayList<>();
    private final Semaphore napEnds = new Semaphore(0);

    @AfterEach
    void endThreads() {
        napEnds.release(Short.MAX_VALUE);
        threads.forEach(Thread::interrupt);
    }

    @Test
    void theThreadThatWentToSleepLastIsWoken() {
        HandOff queue = new HandOff(null);
        CompletableFuture<Runnable> cold = waitingAt(queue);
        CompletableFuture<Runnable> warm = waitingAt(queue);

        queue.offer(URGENT);

        assertThat(CompletableFuture.anyOf(cold, warm).join()).isSameAs(URGENT);
        assertThat(warm).isDone();
    }

    @Test
    void anUnhurriedTaskIsLeftForTheThreadThatNaps() {
        HandOff queue = inAFlood(napEnds::acquireUninterruptibly);
        CompletableFuture<Runnable> napper = waitingAt(queue);
        CompletableFuture<Runnable> sleeper = waitingAt(queue);

        queue.offer(UNHURRIED);
        await().until(() -> queue.size() == 1);
        napEnds.release();

        assertThat(napper.join()).isSameAs(UNHURRIED);
        assertThat(sleeper).isNotDone();
    }

    @Test
    void anyOtherTaskEndsANap() {
        HandOff queue = inAFlood(LockSupport::park);
        CompletableFuture<Runnable> napper = waitingAt(queue);

        queue.offer(URGENT);

        assertThat(napper.join()).isSameAs(URGENT);
    }

    @Test
    void whatGatheredDuringANapDoesNotWaitBehindATaskThatBlocks() {
        HandOff queue = inAFlood(napEnds::acquireUninterruptibly);
        CompletableFuture<Runnable> napper = waitingAt(queue);
        CompletableFuture<Runnable> sleeper = waitingAt(queue);

        queue.offer(UNHURRIED);
        queue.offer(UNHURRIED);
        napEnds.release();

        assertThat(napper.join()).isSameAs(UNHURRIED);
        assertThat(sleeper.join()).isSameAs(UNHURRIED);
    }

    @Test
    void napsEndSoonAfterAFloodAndTheNextTaskWakesAThread() {
        AtomicInteger naps = new AtomicInteger();
        HandOff queue = inAFlood(naps::incrementAndGet);
        CompletableFuture<Runnable> sleeper = waitingAt(queue);

        queue.offer(UNHURRIED);

        assertThat(sleeper.join()).isSameAs(UNHURRIED);
        assertThat(naps).hasValue(HandOff.NAPS);
    }

    @Test
    void aThreadThatHasGivenUpIsNotWokenInPlaceOfOneThatWaits() throws InterruptedException {
        HandOff queue = new HandOff(null);
        CompletableFuture<Runnable> sleeper = waitingAt(queue);
        assertThat(queue.poll(1, TimeUnit.MILLISECONDS)).isNull();

        queue.offer(URGENT);

        assertThat(sleeper.join()).isSameAs(URGENT);
    }

    @Test
    void aPoolRunsEveryTaskOfSeveralSockets() throws InterruptedException {
        ListenerPool pool = new ListenerPool(new Threads("test"));
        CountDownLatch left = new CountDownLatch(4 * 5000);
        for (int socket = 0; socket < 4; socket++) {
            boolean flooded = socket % 2 == 0;
            Thread thread = new Thread(() -> {
                for (int i = 0; i < 5000; i++) {
                    pool.execute(flooded ? (Unhurried) left::countDown : left::countDown);
                }
            });
            thread.start();
        }

        assertThat(left.await(1, TimeUnit.MINUTES)).isTrue();
        pool.close(Platform.FOREVER);
    }

    private static HandOff inAFlood(Runnable nap) {
        HandOff queue = new HandOff(nap);
        queue.offer(UNHURRIED);
        queue.clear();
        return queue;
    }

    /** Starts a thread that takes one task, and returns once it naps or sleeps. */
    private CompletableFuture<Runnable> waitingAt(HandOff queue) {
        CompletableFuture<Runnable> taken = new CompletableFuture<>();
        Thread thread = new Thread(() -> {
            try {
                taken.complete(queue.take());
            } catch (InterruptedException e) {
                taken.completeExceptionally(e);
            }
        });
        threads.add(thread);
        thread.start();
        await().until(() -> thread.getState() == Thread.State.WAITING);
        return taken.orTimeout(1, TimeUnit.MINUTES);
    }
}
