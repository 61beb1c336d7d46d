package io.github.binancefutures.trading;

import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.UserCode;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Calls a user's listener one notice at a time, in order, and never under a lock. */
final class Notices<L> {

    private final L listener;
    private final Executor listeners;
    private final UserCode userCode;
    private final Queue<Consumer<L>> queue = new ArrayDeque<>();
    private boolean delivering;

    Notices(L listener, Platform platform, String what) {
        this.listener = listener;
        this.listeners = platform.listeners();
        this.userCode = new UserCode(platform, what);
    }

    void post(Consumer<L> notice) {
        synchronized (this) {
            queue.add(notice);
            if (delivering) {
                return;
            }
            delivering = true;
        }
        listeners.execute(this::deliver);
    }

    private void deliver() {
        for (Consumer<L> notice = next(); notice != null; notice = next()) {
            Consumer<L> next = notice;
            userCode.run(() -> next.accept(listener));
        }
    }

    private synchronized @Nullable Consumer<L> next() {
        delivering = !queue.isEmpty();
        return queue.poll();
    }
}
