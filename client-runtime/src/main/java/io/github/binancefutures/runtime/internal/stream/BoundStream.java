package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.StreamSignal;
import io.github.binancefutures.runtime.Subscription;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Function;

/** Turns anything that a sink can attach to into a stream for users, by giving each subscriber a mailbox. */
record BoundStream<T>(String name, Function<Sink<T>, Attachment> source, SlowConsumerPolicy policy, Mailboxes mailboxes)
        implements EventStream<T> {
    @Override
    public EventStream<T> whenSlow(SlowConsumerPolicy chosen) {
        return new BoundStream<>(name, source, Objects.requireNonNull(chosen, "policy"), mailboxes);
    }

    @Override
    public Subscription subscribe(StreamListener<? super T> listener) {
        Mailbox<T> mailbox = mailbox(Objects.requireNonNull(listener, "listener"), Mailbox.UNBOUNDED);
        mailbox.attachTo(source);
        return mailbox;
    }

    @Override
    public Flow.Publisher<StreamSignal<T>> publisher() {
        return subscriber -> {
            Objects.requireNonNull(subscriber, "subscriber");
            new FlowBridge<T>(subscriber, bridge -> mailbox(bridge, 0)).start(source);
        };
    }

    @Override
    public String toString() {
        return name;
    }

    private Mailbox<T> mailbox(StreamListener<? super T> listener, long demand) {
        return mailboxes.forUser(name, listener, policy, demand);
    }
}
