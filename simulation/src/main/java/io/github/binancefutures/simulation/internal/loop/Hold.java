package io.github.binancefutures.simulation.internal.loop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps tasks back for a while, as a paused process or a broken route does. They then run in the order that they fell due. */
public final class Hold {
    private final EventLoop loop;
    private final List<Task> kept = new ArrayList<>();
    private @Nullable Task end;

    public Hold(EventLoop loop) {
        this.loop = loop;
    }

    /** Puts the hold on, or makes it last longer. */
    public void keepFor(Duration length) {
        Task earlier = end;
        if (earlier == null || earlier.time < loop.after(length)) {
            if (earlier != null) {
                earlier.cancel();
            }
            end = loop.schedule(length, new Task(Task.Kind.QUICK, List.of(), this::lift));
        }
    }

    /** Ends the hold now, if it is on. */
    public void lift() {
        if (end != null) {
            end.cancel();
            end = null;
            kept.forEach(loop.agenda::putBack);
            kept.clear();
        }
    }

    /** Takes the task into its keeping, if the hold is on. */
    boolean keeps(Task task) {
        return end != null && kept.add(task);
    }
}
