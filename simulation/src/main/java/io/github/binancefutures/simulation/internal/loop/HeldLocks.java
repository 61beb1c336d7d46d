package io.github.binancefutures.simulation.internal.loop;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Asks the JVM whether a thread that is blocked in the simulation holds a lock. */
final class HeldLocks {
    /** Finding a {@code java.util.concurrent} lock takes a walk of the heap, so each place in the code is asked about once. */
    private static final Map<List<StackTraceElement>, Boolean> BY_PLACE = new ConcurrentHashMap<>();

    private HeldLocks() {}

    static boolean by(Thread thread) {
        ThreadInfo info = inspect(thread, false);
        List<StackTraceElement> stack = List.of(info.getStackTrace());
        int entry = entryToLoop(stack);
        return Arrays.stream(info.getLockedMonitors()).anyMatch(monitor -> monitor.getLockedStackDepth() > entry)
                || BY_PLACE.computeIfAbsent(callers(stack, entry), place -> holdsReentrantLock(thread));
    }

    private static int entryToLoop(List<StackTraceElement> stack) {
        int depth = 0;
        while (!(stack.get(depth).getClassName().equals(EventLoop.class.getName())
                && stack.get(depth).getMethodName().equals("await"))) {
            depth++;
        }
        return depth;
    }

    /** Leaves out the client's own frames, whose many paths take no such lock. */
    private static List<StackTraceElement> callers(List<StackTraceElement> stack, int entry) {
        return stack.subList(entry, stack.size()).stream()
                .filter(frame -> !frame.getClassName().contains(".internal."))
                .toList();
    }

    private static boolean holdsReentrantLock(Thread thread) {
        return Arrays.stream(inspect(thread, true).getLockedSynchronizers())
                .anyMatch(lock -> lock.getClassName().startsWith("java.util.concurrent.locks."));
    }

    private static ThreadInfo inspect(Thread thread, boolean synchronizers) {
        return ManagementFactory.getThreadMXBean().getThreadInfo(new long[] {thread.getId()}, true, synchronizers)[0];
    }
}
