package io.github.binancefutures.simulation.internal.loop;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks one at a time on virtual time, and lets them block.
 *
 * <p>One thread has the turn. When it has to wait, it runs quick tasks itself, so a plain blocking call switches no thread. A task that
 * may block gets a thread of its own, since a wait nested inside another would hold the outer one up past its time.
 *
 * <p>The driver is the user's thread. The loop moves only while the driver waits.
 */
public final class EventLoop {
    private static final Duration LONGEST_WAIT = Duration.ofDays(7);
    private static final long MOST_STEPS_AT_ONE_INSTANT = 20_000_000;

    final Agenda agenda;

    private final Supplier<String> context;
    private final List<Wait> waits = new ArrayList<>();
    private final List<Task> listenersKeptFromLocks = new ArrayList<>();
    private final Deque<Strand> idle = new ArrayDeque<>();
    private final List<Strand> started = new CopyOnWriteArrayList<>();

    private volatile Strand driver = new Strand(Thread.currentThread());
    private volatile Strand holder = driver;
    private volatile boolean driven;
    private volatile boolean halted;
    private volatile @Nullable SimulationFailure failure;
    private volatile boolean failureThrown;
    private final AtomicLong steps = new AtomicLong();

    /** The driver goes on when nothing is left to do up to this time. */
    private long runLimit = Agenda.NEVER;

    private boolean inQuickTask;
    private long instantOfLastStep;
    private long stepsAtInstant;

    /** A thread that is blocked in {@link #await}. */
    private final class Wait {
        final Strand strand;
        final List<Hold> holds;
        boolean over;

        @Nullable
        Boolean holdsLock;

        Wait(Strand strand, List<Hold> holds) {
            this.strand = strand;
            this.holds = holds;
        }

        void end() {
            if (!over) {
                over = true;
                submit(Task.resuming(strand, holds));
            }
        }

        boolean holdsUsersLock() {
            if (holdsLock == null) {
                holdsLock = (strand.runsUserCode || strand.equals(driver)) && HeldLocks.by(strand.thread);
            }
            return holdsLock;
        }
    }

    /** The context ends each failure's message, with what a reader needs to repeat it. */
    public EventLoop(RandomGenerator random, Supplier<String> context) {
        this.agenda = new Agenda(random);
        this.context = context;
    }

    /** Returns the nanoseconds since the start. */
    public long now() {
        return agenda.now();
    }

    /** Returns the time that a delay from now ends at. */
    public long after(Duration delay) {
        long end = now() + Math.max(0, TimeUnit.NANOSECONDS.convert(delay));
        return end < 0 ? Agenda.NEVER : end;
    }

    /** Adds quick work that keeps its own agenda. At any one instant, it runs after all other tasks. */
    public void setBackground(LongSupplier due, Runnable work) {
        agenda.setBackground(due, work);
    }

    public Task schedule(Duration delay, Task task) {
        return scheduleAt(after(delay), task);
    }

    public synchronized Task scheduleAt(long time, Task task) {
        if (claimTurn()) {
            agenda.addAt(time, task);
        }
        return task;
    }

    /** Runs a task before time moves on. The seed decides its place among the others. */
    public synchronized void submit(Task task) {
        if (claimTurn()) {
            agenda.addReady(task);
        }
    }

    /** Blocks until a future is complete or the time is up, and the holds are off. Returns whether it is complete. */
    public boolean await(CompletableFuture<?> future, Duration timeout, List<Hold> holds) throws InterruptedException {
        if (future.isDone()) {
            return true;
        }
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        Strand me = beginWait();
        Wait wait = new Wait(me, holds);
        boolean endless = after(timeout) == Agenda.NEVER;
        Task alarm = new Task(Task.Kind.QUICK, List.of(), endless ? this::failEndlessWait : wait::end);
        if (!endless || me.equals(driver)) {
            schedule(endless ? LONGEST_WAIT : timeout, alarm);
        }
        waits.add(wait);
        var unused = future.whenComplete((value, problem) -> wait.end());
        block(me);
        wait.over = true;
        alarm.cancel();
        waits.remove(wait);
        listenersKeptFromLocks.forEach(agenda::addReady);
        listenersKeptFromLocks.clear();
        if (me.takeInterrupt()) {
            if (!future.isDone()) {
                throw new InterruptedException();
            }
            me.thread.interrupt();
        }
        return future.isDone();
    }

    /** Does everything that is due up to and at a time. Called from a task, it blocks that task until then. */
    public void runTo(long time) {
        if (driven) {
            sleepTo(time);
            return;
        }
        Strand me = beginWait();
        runLimit = time;
        block(me);
        if (me.takeInterrupt()) {
            me.thread.interrupt();
            throw thrown(fail("The thread that ran the simulation was interrupted.", null));
        }
    }

    /** Does everything that is due at the next instant that has something, but goes no further than a time. */
    public void runNextInstant(long limit) {
        runTo(driven ? Math.min(limit, after(Duration.ofMillis(1))) : Math.min(limit, agenda.nextTime()));
    }

    /** Ends the simulation at its next step. The driver then throws the first failure. */
    public SimulationFailure fail(String why, @Nullable Throwable cause) {
        SimulationFailure first = note(why, cause);
        halted = true;
        return first;
    }

    /** Returns whether it has failed or is closed, so that nothing will run again. */
    public boolean hasEnded() {
        return halted || failure != null;
    }

    /** Returns whether it takes no more tasks. */
    public boolean hasHalted() {
        return halted;
    }

    /** Lets no more tasks run. */
    public void halt() {
        halted = true;
    }

    /** Throws the failure, if there has been one. */
    public void requireHealthy() {
        SimulationFailure first = failure;
        if (first != null) {
            throw thrown(first);
        }
    }

    /** Ends the threads, and throws a failure that the user has not seen yet. */
    public void close() {
        halted = true;
        started.forEach(Strand::call);
        if (!failureThrown) {
            requireHealthy();
        }
    }

    /** Returns a count that grows as long as the simulation is at work. */
    long steps() {
        return steps.get();
    }

    Thread threadWithTurn() {
        return holder.thread;
    }

    boolean isDriven() {
        return driven;
    }

    /** Fails the simulation because the thread with the turn will not give it up, and frees the driver if that can be done. */
    void giveUpOn(Thread stuck, String why, Throwable where, BooleanSupplier needsTheLoop) {
        note(why, where);
        // Decided before the interrupt, after which the thread may run on.
        boolean isDriver = !driven;
        if (!isDriver) {
            halted = true;
        }
        stuck.interrupt();
        if (isDriver) {
            runForStuckDriver(needsTheLoop);
        }
        halted = true;
        driver.call();
    }

    /** No interrupt ends a {@code join()}. Running on may complete its future, and the driver then meets the failure. */
    private void runForStuckDriver(BooleanSupplier stillStuck) {
        long limit = after(Duration.ofDays(1));
        Strand me = new Strand(Thread.currentThread());
        driver = me;
        holder = me;
        while (!halted && now() < limit && stillStuck.getAsBoolean()) {
            driven = true;
            runLimit = Math.min(limit, agenda.nextTime());
            runUntilResumed(me);
        }
    }

    private synchronized SimulationFailure note(String why, @Nullable Throwable cause) {
        if (failure == null) {
            failure = new SimulationFailure(why + "\n" + context.get(), cause);
        }
        return failure;
    }

    private SimulationFailure thrown(SimulationFailure first) {
        if (!isOwn(Thread.currentThread()) && (!driven || Thread.currentThread().equals(driver.thread))) {
            failureThrown = true;
        }
        return first;
    }

    private boolean isOwn(Thread thread) {
        return started.stream().anyMatch(strand -> strand.thread.equals(thread));
    }

    /** Returns whether the loop still takes tasks. While it stands still, any thread may become its driver. */
    private boolean claimTurn() {
        Thread current = Thread.currentThread();
        if (!current.equals(holder.thread) && !hasEnded()) {
            if (driven) {
                throw fail(
                        "The thread '" + current.getName()
                                + "' used a client while the simulation was running. The simulation"
                                + " cannot repeat what other threads do. Use the client's timers() and async calls instead.",
                        null);
            }
            driver = new Strand(current);
            holder = driver;
        }
        return !halted && current.equals(holder.thread);
    }

    private synchronized Strand beginWait() {
        if (!claimTurn()) {
            requireHealthy();
            throw new IllegalStateException("This simulation is closed. Build another.");
        }
        if (inQuickTask) {
            throw fail(
                    "A blocking call was made from a ClientListener, an internal timer or a socket's thread, where it would"
                            + " stall a real client too. Make it from a stream's listener or from the client's timers().",
                    null);
        }
        if (!driven) {
            driven = true;
            runLimit = Agenda.NEVER;
        }
        return holder;
    }

    private void sleepTo(long time) {
        try {
            await(new CompletableFuture<>(), Duration.ofNanos(time - now()), List.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void failEndlessWait() {
        fail(
                "A call has waited for " + LONGEST_WAIT.toDays() + " simulated days, and nothing has ended the wait."
                        + " Give it a timeout, or make happen what it waits for.",
                null);
    }

    private void block(Strand me) {
        runUntilResumed(me);
        if (halted) {
            requireHealthy();
            throw new IllegalStateException("The simulation was closed while this call was waiting.");
        }
    }

    private void runUntilResumed(Strand me) {
        Task task = next();
        while (task.kind == Task.Kind.QUICK) {
            run(me, task);
            task = next();
        }
        if (!me.equals(task.resumes)) {
            passTurn(task);
            me.awaitCall();
        }
        if (me.equals(driver)) {
            driven = false;
        }
    }

    /** The life of a thread of our own, which has nothing on its stack between tasks, and so can run any. */
    private void serve(Strand me) {
        me.awaitCall();
        while (!halted) {
            Task task = requireNonNull(me.assignment);
            while (task.resumes == null) {
                run(me, task);
                me.takeInterrupt();
                if (!me.equals(holder)) {
                    return;
                }
                task = next();
            }
            idle.push(me);
            passTurn(task);
            if (!halted) {
                me.awaitCall();
            }
        }
    }

    private void passTurn(Task task) {
        Strand next = task.resumes != null ? task.resumes : idle.isEmpty() ? startStrand() : idle.pop();
        next.assignment = task;
        holder = next;
        next.call();
    }

    private Strand startStrand() {
        Strand strand = new Strand("simulation-" + (started.size() + 1), this::serve);
        started.add(strand);
        strand.thread.start();
        return strand;
    }

    private Task next() {
        try {
            while (!halted && !(runLimit != Agenda.NEVER && driver.isInterrupted())) {
                endInterruptedWaits();
                Task task = agenda.next(runLimit);
                if (task == null) {
                    break;
                }
                countStep();
                if (task.kind != Task.Kind.LISTENER || !aBlockedThreadHoldsALock()) {
                    return task;
                }
                listenersKeptFromLocks.add(task);
            }
        } catch (RuntimeException | Error e) {
            fail("The simulation could not choose its next step: " + e, e);
        }
        return Task.resuming(driver, List.of());
    }

    private void endInterruptedWaits() {
        for (int i = 0; i < waits.size(); i++) {
            if (waits.get(i).strand.isInterrupted()) {
                waits.get(i).end();
            }
        }
    }

    /** A listener that wanted that lock would block where the loop cannot see it, so it waits as it would for the lock itself. */
    private boolean aBlockedThreadHoldsALock() {
        return !waits.isEmpty() && waits.stream().anyMatch(Wait::holdsUsersLock);
    }

    private void countStep() {
        steps.lazySet(steps.get() + 1);
        if (instantOfLastStep != now()) {
            instantOfLastStep = now();
            stepsAtInstant = 0;
        } else if (++stepsAtInstant > MOST_STEPS_AT_ONE_INSTANT) {
            fail("Time stands still: tasks keep starting others without a delay.", null);
        }
    }

    private void run(Strand me, Task task) {
        Runnable work = task.work;
        boolean quick = task.kind == Task.Kind.QUICK;
        inQuickTask = quick;
        if (!quick) {
            me.runsUserCode = task.kind == Task.Kind.LISTENER;
        }
        try {
            requireNonNull(work).run();
        } catch (Throwable e) {
            if (!halted) {
                fail("A task of the client or the mock failed with " + e, e);
            }
        } finally {
            inQuickTask = false;
        }
    }
}
