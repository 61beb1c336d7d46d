package io.github.binancefutures.simulation.internal.loop;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.LongSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What is to happen, and when. Time is in nanoseconds since the start, and jumps to the next thing. */
final class Agenda {
    static final long NEVER = Long.MAX_VALUE;

    private final PriorityQueue<Task> timed = new PriorityQueue<>((one, other) ->
            one.time != other.time ? Long.compare(one.time, other.time) : Long.compare(one.order, other.order));
    private final List<Task> ready = new ArrayList<>();
    private final RandomGenerator random;

    private LongSupplier backgroundDue = () -> NEVER;
    private Task background = new Task(Task.Kind.QUICK, List.of(), () -> {});
    private volatile long now;
    private long added;

    Agenda(RandomGenerator random) {
        this.random = random;
    }

    long now() {
        return now;
    }

    void setBackground(LongSupplier due, Runnable work) {
        backgroundDue = due;
        background = new Task(Task.Kind.QUICK, List.of(), work);
    }

    /** Tasks for one time run in the order of their adding. */
    void addAt(long time, Task task) {
        task.time = time;
        task.order = added++;
        timed.add(task);
    }

    /** Ready tasks run before time moves, in an order that the seed decides. */
    void addReady(Task task) {
        task.time = now;
        task.order = added++;
        ready.add(task);
    }

    void putBack(Task task) {
        timed.add(task);
    }

    /** Returns when there is next something to do. */
    long nextTime() {
        Task first = firstTimed();
        return ready.isEmpty()
                ? Math.max(now, Math.min(backgroundDue.getAsLong(), first == null ? NEVER : first.time))
                : now;
    }

    /** Moves the time to the next task and returns that. If there is none up to the limit, moves to the limit. */
    @Nullable
    Task next(long limit) {
        while (true) {
            Task first = firstTimed();
            int choices = ready.size() + (first != null && first.time <= now ? 1 : 0);
            if (choices > 0) {
                Task task = take(choices == 1 ? 0 : random.nextInt(choices));
                if (task.work != null && !isHeld(task)) {
                    return task;
                }
                continue;
            }
            long due = backgroundDue.getAsLong();
            long timer = first == null ? NEVER : first.time;
            long next = Math.max(now, Math.min(due, timer));
            if (next == NEVER || next > Math.max(now, limit)) {
                now = limit == NEVER ? now : Math.max(now, limit);
                return null;
            }
            now = next;
            if (due < timer) {
                return background;
            }
        }
    }

    private @Nullable Task firstTimed() {
        Task first = timed.peek();
        while (first != null && first.work == null) {
            timed.poll();
            first = timed.peek();
        }
        return first;
    }

    private Task take(int choice) {
        if (choice == ready.size()) {
            return timed.remove();
        }
        Task last = ready.remove(ready.size() - 1);
        return choice == ready.size() ? last : ready.set(choice, last);
    }

    private static boolean isHeld(Task task) {
        for (int i = 0; i < task.holds.size(); i++) {
            if (task.holds.get(i).keeps(task)) {
                return true;
            }
        }
        return false;
    }
}
