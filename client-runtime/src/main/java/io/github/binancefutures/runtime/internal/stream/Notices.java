package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.platform.UserCode;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Calls a user's listener one notice at a time and in order, on the threads of listeners. It drops none.
 *
 * @param <L> the type of the listener
 */
public final class Notices<L> extends SerialDelivery<Consumer<? super L>> {
    private final L listener;
    private final Queue<Consumer<? super L>> waiting = new ArrayDeque<>();

    /** The description starts a sentence, as in "An AccountListener". */
    public Notices(Platform platform, String what, L listener) {
        super(platform.listeners(), new UserCode(platform, what));
        this.listener = listener;
    }

    /** Returns at once, so the caller may hold a lock. */
    public synchronized void post(Consumer<? super L> notice) {
        waiting.add(notice);
        wake();
    }

    @Override
    @Nullable
    Consumer<? super L> poll() {
        return waiting.poll();
    }

    @Override
    void deliver(Consumer<? super L> notice) {
        notice.accept(listener);
    }

    @Override
    boolean mustFinish() {
        return true;
    }
}
