package io.github.binancefutures.simulation.internal.loop;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Ends a wait that the simulation cannot see, such as a sleep or a latch, which would otherwise hang it for good. */
public final class Watchdog implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Watchdog.class);
    private static final int LOOKS = 10;
    private static final Pattern NOT_THE_USERS = Pattern.compile(
            "(java|jdk|sun|org\\.junit|org\\.apache\\.maven|org\\.gradle|net\\.jqwik|com\\.intellij)\\..*");

    private final EventLoop loop;
    private final Duration patience;
    private final BooleanSupplier inUse;
    private final Thread thread = new Thread(this::watch, "simulation-watchdog");

    /** A thread that has left all of these has left the simulation behind unclosed, and may wait for what it likes. */
    private final Set<String> usersClasses = usersClassesIn(new Throwable().getStackTrace());

    /** Starts to watch. The driver may wait for anything while the simulation is not in use. */
    public Watchdog(EventLoop loop, Duration patience, BooleanSupplier inUse) {
        this.loop = loop;
        this.patience = patience;
        this.inUse = inUse;
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        LockSupport.unpark(thread);
    }

    private void watch() {
        long steps = -1;
        int suspicion = 0;
        while (!loop.hasEnded()) {
            LockSupport.parkNanos(TimeUnit.NANOSECONDS.convert(patience) / LOOKS);
            Thread suspect = loop.threadWithTurn();
            if (steps != loop.steps()) {
                steps = loop.steps();
                suspicion = 0;
            }
            // A thread that polls is sometimes awake.
            suspicion = isWaitingUnseen(suspect) ? suspicion + 1 : Math.max(0, suspicion - 1);
            if (suspicion >= LOOKS && !loop.hasEnded()) {
                giveUpOn(suspect);
            }
        }
    }

    private boolean isWaitingUnseen(Thread suspect) {
        boolean waits = switch (suspect.getState()) {
            case BLOCKED, WAITING, TIMED_WAITING -> !(LockSupport.getBlocker(suspect) instanceof Strand);
            default -> false;
        };
        return waits
                && (loop.isDriven()
                        || (inUse.getAsBoolean()
                                && !Collections.disjoint(usersClasses, usersClassesIn(suspect.getStackTrace()))));
    }

    private void giveUpOn(Thread stuck) {
        StackTraceElement[] stack = stuck.getStackTrace();
        int caller = 0;
        while (caller < stack.length - 1
                && NOT_THE_USERS.matcher(stack[caller].getClassName()).matches()) {
            caller++;
        }
        String place = stack.length == 0
                ? ""
                : (caller == 0 ? " for a lock" : " in " + call(stack[caller - 1])) + " at " + stack[caller];
        String why = "The thread '" + stuck.getName() + "' has waited " + patience.toMillis() + " ms" + place
                + ". The simulation cannot see that wait, and simulated time stands still during it. Wait with runFor or"
                + " runUntil, or on a future that the client returned; and use the client's timers() in place of a sleep.";
        Throwable where = new IllegalStateException("The wait was here");
        where.setStackTrace(stack);
        LOG.error(why);
        Object blocker = LockSupport.getBlocker(stuck);
        boolean joins = caller > 0 && stack[caller - 1].getMethodName().equals("join");
        loop.giveUpOn(stuck, why, where, () -> joins && isStillOn(stuck, blocker));
    }

    /** An interrupt wakes the thread for a moment, in which it has no blocker. */
    private static boolean isStillOn(Thread stuck, @Nullable Object blocker) {
        return blocker instanceof ForkJoinPool.ManagedBlocker waiting && stuck.isAlive() && !waiting.isReleasable();
    }

    private static String call(StackTraceElement frame) {
        return frame.getClassName().substring(frame.getClassName().lastIndexOf('.') + 1) + "." + frame.getMethodName();
    }

    private static Set<String> usersClassesIn(StackTraceElement[] stack) {
        // The outermost frame is left out if there is a test runner above it, since that one outlives the test.
        int runner = 0;
        while (runner < stack.length && !stack[runner].getClassName().startsWith("org.junit.")) {
            runner++;
        }
        return Arrays.stream(stack, 0, runner)
                .map(StackTraceElement::getClassName)
                .filter(name -> !NOT_THE_USERS.matcher(name).matches())
                .collect(Collectors.toSet());
    }
}
