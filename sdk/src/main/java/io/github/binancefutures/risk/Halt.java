package io.github.binancefutures.risk;

import io.github.binancefutures.runtime.internal.stream.Notices;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Whether trading is halted, and who wants to know. */
final class Halt {
    private final List<Notices<Consumer<String>>> listeners = new ArrayList<>();
    private volatile @Nullable String reason;

    @Nullable
    String reason() {
        return reason;
    }

    /** Returns false if it was halted already. */
    synchronized boolean begin(String why) {
        if (reason != null) {
            return false;
        }
        reason = why;
        listeners.forEach(listener -> listener.post(to -> to.accept(why)));
        return true;
    }

    synchronized void end() {
        reason = null;
    }

    synchronized void tell(Notices<Consumer<String>> listener) {
        listeners.add(listener);
        String why = reason;
        if (why != null) {
            listener.post(to -> to.accept(why));
        }
    }
}
