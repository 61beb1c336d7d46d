package io.github.binancefutures.runtime.internal.stream;

import io.github.binancefutures.runtime.ClientListener;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Resources;
import io.github.binancefutures.runtime.internal.platform.UserCode;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Stands between a socket and one listener: queues what arrives, and calls the listener in order on a shared pool. */
final class Mailbox<T> extends SerialDelivery<Object> implements Sink<T>, Subscription {
    static final long UNBOUNDED = Long.MAX_VALUE;

    /** A shorter queue might overflow while a batch gathers. */
    private static final int ROOM_FOR_BATCHES = 1000;

    private final String name;
    private final StreamListener<? super T> listener;
    private final @Nullable ClientListener depthListener;
    private final BiConsumer<Mailbox<?>, Boolean> onOpenOrClosed;
    private final Backlog backlog;
    private final Changes changes;
    private final @Nullable FloodGauge flood;

    private volatile StreamState state = StreamState.CONNECTING;
    private long demand;
    private boolean released;
    private @Nullable StreamException lastError;
    private @Nullable Attachment attachment;

    Mailbox(
            String name,
            StreamListener<? super T> listener,
            SlowConsumerPolicy policy,
            long demand,
            Resources resources,
            boolean isUsers,
            BiConsumer<Mailbox<?>, Boolean> onOpenOrClosed) {
        super(
                isUsers
                        ? resources.platform().listeners()
                        : resources.platform().workers(),
                new UserCode(resources.platform(), "A listener of " + name));
        this.name = name;
        this.listener = listener;
        this.demand = demand;
        this.depthListener = isUsers ? resources.listener() : null;
        this.onOpenOrClosed = onOpenOrClosed;
        this.backlog = new Backlog(name, policy, () -> resources.listener().onGap(name));
        this.changes = new Changes(resources.platform());
        this.flood = policy.capacity() >= ROOM_FOR_BATCHES ? new FloodGauge() : null;
    }

    /** Joins the source. The mailbox may be closed before or during this, by its own listener too. */
    void attachTo(Function<Sink<T>, Attachment> source) {
        if (hasEnded()) {
            return;
        }
        Attachment made = source.apply(this);
        synchronized (this) {
            onOpenOrClosed.accept(this, !released && state != StreamState.CLOSED);
            if (!hasEnded()) {
                attachment = made;
                return;
            }
        }
        made.detach();
    }

    synchronized void request(long more) {
        demand = more > UNBOUNDED - demand ? UNBOUNDED : demand + more;
        offer();
    }

    @Override
    public void event(T event, int size, long arrivedAt) {
        boolean flooded;
        synchronized (this) {
            if (hasEnded()) {
                return;
            }
            backlog.addEvent(event, size, arrivedAt);
            flooded = flood != null && flood.count(arrivedAt);
            if (demand == 0 || !claimTurn()) {
                return;
            }
        }
        // The source holds its lock until this returns, and so cannot end, and close the pool, in between.
        if (flooded) {
            startTurnSoon();
        } else {
            startTurn();
        }
    }

    @Override
    public synchronized void gap(StreamGap gap) {
        // A listener that joined during an outage has missed nothing that it was promised.
        if (state != StreamState.CONNECTING && !hasEnded()) {
            post(gap);
        }
    }

    @Override
    public synchronized void state(StreamState next) {
        if (hasEnded() || next == state || (next == StreamState.RECONNECTING && state == StreamState.CONNECTING)) {
            return;
        }
        state = next;
        if (next == StreamState.LIVE) {
            lastError = null;
        } else if (hasEnded()) {
            if (next == StreamState.CLOSED) {
                onOpenOrClosed.accept(this, false);
            }
            backlog.clear();
            demand = UNBOUNDED;
            if (next == StreamState.FAILED && lastError != null) {
                backlog.addNotice(lastError);
            }
        }
        post(next);
        changes.signal();
    }

    @Override
    public synchronized void error(StreamException error) {
        if (!hasEnded()) {
            lastError = error;
            // A final error is posted with the state that follows it.
            if (!error.isFinal()) {
                post(error);
            }
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public StreamState state() {
        return state;
    }

    @Override
    public Subscription awaitLive(Duration timeout) {
        try {
            if (changes.await(timeout, () -> state == StreamState.LIVE || hasEnded() ? state : null)
                    == StreamState.LIVE) {
                return this;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StreamException(name, "Interrupted while waiting for " + name + " to be live", false);
        }
        throw notLive(timeout);
    }

    @Override
    public void close() {
        Attachment held;
        synchronized (this) {
            state(StreamState.CLOSED);
            // One that has failed is listed until it is closed, so that a health check sees it.
            released = true;
            onOpenOrClosed.accept(this, false);
            held = attachment;
            attachment = null;
        }
        if (held != null) {
            held.detach();
        }
    }

    @Override
    public String toString() {
        return name + " (" + state + ")";
    }

    private boolean hasEnded() {
        StreamState now = state;
        return now == StreamState.CLOSED || now == StreamState.FAILED;
    }

    private synchronized StreamException notLive(Duration timeout) {
        if (state == StreamState.FAILED && lastError != null) {
            return new StreamException(name, String.valueOf(lastError.getMessage()), true);
        }
        if (hasEnded()) {
            return new StreamException(name, "The subscription to " + name + " is closed", true);
        }
        String cause = lastError == null ? "The client keeps trying until it is closed." : lastError.getMessage();
        return new StreamException(name, name + " is not live after " + timeout.toMillis() + " ms. " + cause, false);
    }

    private void post(Object notice) {
        backlog.addNotice(notice);
        offer();
    }

    private void offer() {
        if (demand > 0 && !backlog.isEmpty()) {
            wake();
        }
    }

    synchronized int depth() {
        return backlog.events();
    }

    @Override
    void beforeTurn() {
        if (depthListener != null) {
            depthListener.onQueueDepth(name, depth());
        }
    }

    @Override
    boolean mustFinish() {
        return hasEnded();
    }

    @Override
    @Nullable
    Object poll() {
        Object item = demand > 0 ? backlog.poll() : null;
        if (item != null && demand != UNBOUNDED) {
            demand--;
        }
        return item;
    }

    @Override
    @SuppressWarnings("unchecked") // Whatever is not a notice came in through event().
    void deliver(Object item) {
        if (item instanceof StreamGap gap) {
            listener.onGap(gap);
        } else if (item instanceof StreamState next) {
            listener.onState(next);
        } else if (item instanceof StreamException error) {
            listener.onError(error);
        } else {
            listener.onEvent((T) item);
        }
    }
}
