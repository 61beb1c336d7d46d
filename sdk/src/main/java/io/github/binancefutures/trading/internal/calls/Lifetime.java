package io.github.binancefutures.trading.internal.calls;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Ends what is under way when the client closes, since no timer runs after that. */
public final class Lifetime {
    private final Set<Runnable> endings = new LinkedHashSet<>();
    private boolean over;

    /** Has something ended with the client, at once if that is closed. Returns the action that withdraws this. */
    public Runnable whenOver(Runnable ending) {
        synchronized (this) {
            if (!over) {
                endings.add(ending);
                return () -> withdraw(ending);
            }
        }
        ending.run();
        return () -> {};
    }

    public synchronized boolean isOver() {
        return over;
    }

    /** Throws an {@link IllegalStateException} if the client is closed. */
    public void requireAlive() {
        if (isOver()) {
            throw new IllegalStateException("This client is closed. Build a new one.");
        }
    }

    public void end() {
        List<Runnable> due;
        synchronized (this) {
            over = true;
            due = List.copyOf(endings);
            endings.clear();
        }
        due.forEach(Runnable::run);
    }

    private synchronized void withdraw(Runnable ending) {
        endings.remove(ending);
    }
}
