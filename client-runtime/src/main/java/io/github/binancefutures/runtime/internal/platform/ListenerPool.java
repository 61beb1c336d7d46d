package io.github.binancefutures.runtime.internal.platform;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Runs listeners on a few threads however many listeners there are, and adds threads only while listeners hold them all up.
 *
 * <p>It watches real threads, so it goes by real time and not by the client's clock: a test that stops the clock must not
 * let one listener starve the rest.
 */
final class ListenerPool implements Executor {
    private static final int USUAL_THREADS = 2;
    private static final long CHECK_NANOS = TimeUnit.MILLISECONDS.toNanos(5);
    /** A thread in a socket read looks runnable, and so does one that only lacks a processor, so those get longer. */
    private static final long RUNNABLE_PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    private static final long IDLE_SECONDS = 60;

    private final Map<Thread, Long> busySince = new ConcurrentHashMap<>();
    private final AtomicBoolean checkScheduled = new AtomicBoolean();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final ThreadPoolExecutor workers;
    private final ScheduledThreadPoolExecutor supervisor;

    ListenerPool(Threads threads) {
        workers = new ThreadPoolExecutor(
                USUAL_THREADS,
                USUAL_THREADS,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                HandOff.forThisMachine(),
                threads.factory("listener"),
                new ThreadPoolExecutor.DiscardPolicy());
        supervisor = new ScheduledThreadPoolExecutor(
                1, threads.factory("listener-watch"), new ThreadPoolExecutor.DiscardPolicy());
    }

    @Override
    public void execute(Runnable task) {
        int tasks = unfinished.incrementAndGet();
        workers.execute(task instanceof Unhurried ? (Unhurried) () -> runWatched(task) : () -> runWatched(task));
        // A task that has a thread to itself needs no watching, which would wake another thread.
        if (tasks > USUAL_THREADS || workers.getCorePoolSize() > USUAL_THREADS) {
            scheduleCheck();
        }
    }

    /** Lets what is queued run for a while, then interrupts the listeners that are still busy. The caller's own is spared. */
    void close(Duration patience) {
        if (workers.isShutdown()) {
            return;
        }
        Thread caller = Thread.currentThread();
        // Once shut down a pool adds no threads, so those that its queue may need are added now.
        resize(workers.getCorePoolSize() + USUAL_THREADS);
        workers.shutdown();
        supervisor.shutdownNow();
        try {
            if (!busySince.containsKey(caller)) {
                workers.awaitTermination(patience.toNanos(), TimeUnit.NANOSECONDS);
            }
        } catch (InterruptedException e) {
            caller.interrupt();
        }
        busySince.keySet().stream().filter(thread -> !thread.equals(caller)).forEach(Thread::interrupt);
    }

    private void runWatched(Runnable task) {
        busySince.put(Thread.currentThread(), System.nanoTime());
        try {
            task.run();
        } finally {
            busySince.remove(Thread.currentThread());
            unfinished.decrementAndGet();
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // check() has no result and does not throw.
    private void scheduleCheck() {
        if (!checkScheduled.get() && checkScheduled.compareAndSet(false, true)) {
            supervisor.schedule(this::check, CHECK_NANOS, TimeUnit.NANOSECONDS);
        }
    }

    private void check() {
        checkScheduled.set(false);
        long now = System.nanoTime();
        int held = (int) busySince.entrySet().stream()
                .filter(busy -> now - busy.getValue() > patienceWith(busy.getKey()))
                .count();
        boolean othersWait = !workers.getQueue().isEmpty();
        int size = workers.getCorePoolSize();
        // Doubling gets past a hundred listeners that block at once in a few checks.
        int ample = USUAL_THREADS + 2 * held;
        if (othersWait ? held >= size : ample < size) {
            resize(ample);
        }
        if (othersWait) {
            workers.prestartCoreThread();
            scheduleCheck();
        }
    }

    private static long patienceWith(Thread worker) {
        return worker.getState() == Thread.State.RUNNABLE ? RUNNABLE_PATIENCE_NANOS : CHECK_NANOS;
    }

    private synchronized void resize(int size) {
        workers.setMaximumPoolSize(Math.max(size, workers.getCorePoolSize()));
        workers.setCorePoolSize(size);
        workers.setMaximumPoolSize(size);
        // The usual threads stay: nothing would be watching if one timed out just as a task came.
        workers.allowCoreThreadTimeOut(size > USUAL_THREADS);
    }
}
