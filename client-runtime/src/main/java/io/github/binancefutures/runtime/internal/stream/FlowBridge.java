package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.StreamSignal;
import io.github.binancefutures.runtime.StreamState;
import java.util.concurrent.Flow;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Presents one mailbox to one {@link Flow.Subscriber}. */
final class FlowBridge<T> implements StreamListener<T>, Flow.Subscription {
    private final Flow.Subscriber<? super StreamSignal<T>> subscriber;
    private final Mailbox<T> mailbox;
    private volatile boolean done;
    private volatile @Nullable RuntimeException failure;

    FlowBridge(Flow.Subscriber<? super StreamSignal<T>> subscriber, Function<StreamListener<T>, Mailbox<T>> mailboxes) {
        this.subscriber = subscriber;
        this.mailbox = mailboxes.apply(this);
    }

    void start(Function<Sink<T>, Attachment> source) {
        subscriber.onSubscribe(this);
        try {
            mailbox.attachTo(source);
        } catch (IllegalStateException e) {
            // The client is closed or cannot stream, so its pool may not be running.
            end(e);
        }
    }

    @Override
    public void request(long count) {
        if (count > 0) {
            mailbox.request(count);
        } else {
            failure = new IllegalArgumentException("A subscriber must request at least 1 item, not " + count);
            mailbox.close();
        }
    }

    @Override
    public void cancel() {
        done = true;
        mailbox.close();
    }

    @Override
    public void onEvent(T event) {
        next(StreamSignal.ofEvent(event));
    }

    @Override
    public void onGap(StreamGap gap) {
        next(StreamSignal.ofGap(gap));
    }

    @Override
    public void onError(StreamException error) {
        if (error.isFinal()) {
            failure = error;
        } else {
            next(StreamSignal.ofError(error));
        }
    }

    @Override
    public void onState(StreamState state) {
        if (state == StreamState.CLOSED || state == StreamState.FAILED) {
            end(failure);
        } else {
            next(StreamSignal.ofState(state));
        }
    }

    private void next(StreamSignal<T> signal) {
        if (done) {
            return;
        }
        try {
            subscriber.onNext(signal);
        } catch (Throwable e) {
            // Reactive Streams rule 2.13: a subscriber that throws has cancelled.
            cancel();
            throw e;
        }
    }

    private void end(@Nullable RuntimeException cause) {
        if (!done) {
            done = true;
            mailbox.close();
            if (cause == null) {
                subscriber.onComplete();
            } else {
                subscriber.onError(cause);
            }
        }
    }
}
