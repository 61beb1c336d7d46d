package io.github.binancefutures.runtime.internal.platform;

import java.util.AbstractQueue;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The queue between sockets and listeners' threads. It decides which thread is woken, and when.
 *
 * <p>The thread that went to sleep last is woken first, since its caches are warm. Waking one costs the socket's thread more than reading
 * an event does. So while {@link Unhurried} tasks keep coming, one thread looks for them by itself, a nap apart, and they wake nobody.
 */
final class HandOff extends AbstractQueue<Runnable> implements BlockingQueue<Runnable> {
    /** How many naps follow the last unhurried task. */
    static final int NAPS = 3;

    /** Linux adds 50 microseconds. */
    private static final long NAP_NANOS = TimeUnit.MICROSECONDS.toNanos(350);

    private final @Nullable Runnable nap;
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final Deque<Thread> sleepers = new ArrayDeque<>();
    private @Nullable Thread napper;
    private int napsLeft;

    /** Without a nap, every task wakes a thread. */
    HandOff(@Nullable Runnable nap) {
        this.nap = nap;
    }

    /** Windows can round a sleep up to 16 ms, so nobody naps there. */
    static HandOff forThisMachine() {
        boolean napsAreLong = System.getProperty("os.name", "").startsWith("Windows");
        return new HandOff(napsAreLong ? null : () -> LockSupport.parkNanos(NAP_NANOS));
    }

    @Override
    public boolean offer(Runnable task) {
        Thread sleeper;
        Thread napping;
        synchronized (this) {
            tasks.add(task);
            if (nap != null && task instanceof Unhurried) {
                napsLeft = NAPS;
                if (napper != null) {
                    return true;
                }
            }
            sleeper = sleepers.poll();
            // What was left for it stands ahead of this task.
            napping = napper;
        }
        LockSupport.unpark(sleeper);
        LockSupport.unpark(napping);
        return true;
    }

    @Override
    public Runnable take() throws InterruptedException {
        return Objects.requireNonNull(poll(Long.MAX_VALUE, TimeUnit.NANOSECONDS));
    }

    @Override
    public @Nullable Runnable poll(long timeout, TimeUnit unit) throws InterruptedException {
        long patience = unit.toNanos(timeout);
        long start = System.nanoTime();
        Thread me = Thread.currentThread();
        while (true) {
            long left = patience == Long.MAX_VALUE ? patience : patience - (System.nanoTime() - start);
            Runnable task;
            Thread helper = null;
            boolean done;
            boolean briefly = false;
            synchronized (this) {
                sleepers.remove(me);
                napper = me.equals(napper) ? null : napper;
                task = tasks.poll();
                done = task != null || left <= 0 || me.isInterrupted();
                if (done) {
                    // Nobody was woken for what came during a nap, and this task may block.
                    helper = tasks.isEmpty() ? null : sleepers.poll();
                } else if (napper == null && napsLeft > 0) {
                    napper = me;
                    napsLeft--;
                    briefly = true;
                } else {
                    sleepers.push(me);
                }
            }
            if (done) {
                LockSupport.unpark(helper);
                if (task == null && Thread.interrupted()) {
                    throw new InterruptedException();
                }
                return task;
            }
            sleep(briefly, left);
        }
    }

    private void sleep(boolean briefly, long nanos) {
        if (briefly) {
            Objects.requireNonNull(nap).run();
        } else if (nanos == Long.MAX_VALUE) {
            LockSupport.park(this);
        } else {
            LockSupport.parkNanos(this, nanos);
        }
    }

    @Override
    public boolean offer(Runnable task, long timeout, TimeUnit unit) {
        return offer(task);
    }

    @Override
    public void put(Runnable task) {
        offer(task);
    }

    @Override
    public synchronized @Nullable Runnable poll() {
        return tasks.poll();
    }

    @Override
    public synchronized @Nullable Runnable peek() {
        return tasks.peek();
    }

    @Override
    public synchronized boolean remove(Object task) {
        return tasks.remove(task);
    }

    @Override
    public synchronized int size() {
        return tasks.size();
    }

    @Override
    public synchronized Iterator<Runnable> iterator() {
        return List.copyOf(tasks).iterator();
    }

    @Override
    public int remainingCapacity() {
        return Integer.MAX_VALUE;
    }

    @Override
    public int drainTo(Collection<? super Runnable> target) {
        return drainTo(target, Integer.MAX_VALUE);
    }

    @Override
    public synchronized int drainTo(Collection<? super Runnable> target, int most) {
        int count = Math.min(most, tasks.size());
        for (int i = 0; i < count; i++) {
            target.add(tasks.remove());
        }
        return count;
    }
}
