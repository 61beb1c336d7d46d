package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.internal.Resources;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Makes the mailboxes of one client, and knows those that are open. */
final class Mailboxes {
    private final Resources resources;
    private final Set<Mailbox<?>> open = new LinkedHashSet<>();

    Mailboxes(Resources resources) {
        this.resources = resources;
    }

    <T> Mailbox<T> forUser(String name, StreamListener<? super T> listener, SlowConsumerPolicy policy, long demand) {
        return new Mailbox<>(name, listener, policy, demand, resources, true, this::keep);
    }

    /** Its listener is a part of the SDK, which no user's listener may hold up. */
    <T> Mailbox<T> forSdk(String name, StreamListener<? super T> listener, SlowConsumerPolicy policy) {
        return new Mailbox<>(name, listener, policy, Mailbox.UNBOUNDED, resources, false, this::keep);
    }

    synchronized List<Mailbox<?>> open() {
        return List.copyOf(open);
    }

    private synchronized void keep(Mailbox<?> mailbox, boolean isOpen) {
        if (isOpen) {
            open.add(mailbox);
        } else {
            open.remove(mailbox);
        }
    }
}
