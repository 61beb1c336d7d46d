package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.internal.Resources;

/** Takes what streams report on a socket's thread or under a lock, and tells the user's listener from a thread of listeners. */
final class DeferredReports implements ClientListener {
    private final ClientListener listener;
    private final Notices<ClientListener> notices;

    DeferredReports(Resources resources) {
        this.listener = resources.listener();
        this.notices = new Notices<>(resources.platform(), "A ClientListener", listener);
    }

    @Override
    public void onReconnect(String connection) {
        notices.post(told -> told.onReconnect(connection));
    }

    @Override
    public void onGap(String stream) {
        notices.post(told -> told.onGap(stream));
    }

    /** This one is on a thread of listeners already. */
    @Override
    public void onQueueDepth(String stream, int depth) {
        listener.onQueueDepth(stream, depth);
    }
}
