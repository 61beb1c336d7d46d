package io.github.binancefutures.book.internal;

import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.internal.BackgroundCalls;
import io.github.binancefutures.model.DepthUpdate;
import io.github.binancefutures.runtime.EventStream;
import io.github.binancefutures.runtime.SlowConsumerPolicy;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.Backoff;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.Attachment;
import io.github.binancefutures.runtime.internal.stream.Sink;
import io.github.binancefutures.runtime.internal.stream.StreamHub;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Drives a {@link BookSync} from a socket and the snapshot queue. Diffs are applied on the thread that reads the socket,
 * so a book needs no thread or queue of its own, and no listener can delay it.
 */
final class LiveBook implements OrderBook, Sink<DepthUpdate>, BookSync.Observer {
    private static final Backoff BACKOFF = new Backoff(Duration.ofMillis(200), Duration.ofSeconds(10));
    /** Snapshots that are further apart than this do not count as a run of failures. */
    private static final long STABLE = Duration.ofSeconds(20).toNanos();
    /** How long a snapshot may wait for the stream to reach it, before it is checked against another. */
    private static final Duration JOIN_DEADLINE = Duration.ofSeconds(1);

    private static final int MOST_UNREACHED = 4;

    /** A fresh snapshot is loaded when less than a quarter of a side's depth is still trusted. */
    private static final int REFRESH_DIVISOR = 4;

    private final String symbol;
    private final StreamHub hub;
    private final Platform platform;
    private final Timers timers;
    private final Snapshots snapshots;
    private final int fewestLevels;
    private final BookSync sync = new BookSync(this);
    private final BookPublisher publisher;
    private final Consumer<LiveBook> onClose;
    private volatile boolean closed;
    private @Nullable Attachment attachment;
    private boolean streamIsLive;
    /** Counts interruptions of the stream. A snapshot that was asked for before one is of no use after it. */
    private int epoch;

    /** Stands for a snapshot that is waiting for its turn, and is dropped if the book no longer needs it. */
    private volatile @Nullable Object turn;

    private boolean snapshotLoading;
    private int attempts;
    /** How many snapshots in a row were the same, and still ahead of the stream. */
    private int unreached;

    private volatile Runnable reconnect = () -> {};
    private long lastAttemptAt;

    LiveBook(String symbol, StreamHub hub, Platform platform, Snapshots snapshots, Consumer<LiveBook> onClose) {
        this.symbol = symbol;
        this.hub = hub;
        this.platform = platform;
        this.timers = platform.timers();
        this.snapshots = snapshots;
        this.fewestLevels = Math.max(2, snapshots.depth() / REFRESH_DIVISOR);
        this.publisher = new BookPublisher(symbol + " book", platform);
        this.onClose = onClose;
    }

    /** Subscribes to the diffs. The shallow snapshots are for checking on the book when none come. */
    void start(StreamSpec<DepthUpdate> diffs, Snapshots shallow) {
        Attachment made = hub.attach(diffs, this);
        Runnable reconnect = () -> hub.reconnect(diffs, diffs.name() + " stopped although its book changed");
        this.reconnect = reconnect;
        QuietCheck check = new QuietCheck(this, shallow, snapshots, timers, reconnect, this::withdraw);
        check.start();
        Attachment both = () -> {
            check.stop();
            made.detach();
        };
        synchronized (this) {
            if (!closed) {
                attachment = both;
                return;
            }
        }
        both.detach();
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public Optional<BookView> view() {
        return Optional.ofNullable(publisher.current());
    }

    @Override
    public boolean isInSync() {
        return publisher.current() != null;
    }

    @Override
    public BookView awaitSync(Duration timeout) {
        return publisher.await(timeout);
    }

    @Override
    public EventStream<BookView> updates() {
        return hub.stream(publisher.name, publisher::attach).whenSlow(SlowConsumerPolicy.keepLatest());
    }

    @Override
    public void close() {
        stop();
        onClose.accept(this);
    }

    /** A book that has failed stays among the client's until it is closed, so that a health check sees it. */
    private void stop() {
        Attachment held;
        synchronized (this) {
            closed = true;
            sync.reset();
            publisher.end(null);
            held = attachment;
            attachment = null;
        }
        if (held != null) {
            held.detach();
        }
    }

    @Override
    public String toString() {
        return view().map(Object::toString).orElse(symbol + ", not in sync");
    }

    @Override
    public synchronized void event(DepthUpdate diff, int size, long arrivedAt) {
        if (!closed) {
            sync.diff(diff, arrivedAt);
            proceed();
        }
    }

    @Override
    public synchronized void gap(StreamGap gap) {
        // The book follows the update ids itself, and can tell a repeated diff from a lost one.
        if (gap.reason() != StreamGap.Reason.SEQUENCE) {
            interrupt(gap.reason(), gap.detail());
            proceed();
        }
    }

    @Override
    public synchronized void state(StreamState state) {
        streamIsLive = state == StreamState.LIVE;
        if (state == StreamState.RECONNECTING) {
            interrupt(StreamGap.Reason.DISCONNECTED, "the connection was lost");
        }
        proceed();
    }

    @Override
    public synchronized void error(StreamException error) {
        if (error.isFinal()) {
            fail(String.valueOf(error.getMessage()));
        } else {
            publisher.warn(String.valueOf(error.getMessage()));
        }
    }

    @Override
    public void onBreak(String detail) {
        publisher.lost(StreamGap.Reason.SEQUENCE, detail);
    }

    @Override
    public void onUselessSnapshot(String detail) {
        publisher.note(detail);
    }

    private void interrupt(StreamGap.Reason reason, String detail) {
        epoch++;
        sync.reset();
        publisher.lost(reason, detail);
    }

    private synchronized void withdraw(String detail) {
        interrupt(StreamGap.Reason.SEQUENCE, detail);
        proceed();
    }

    /** Publishes what there is, and asks for a snapshot if one is needed. */
    private void proceed() {
        BookState book = sync.book();
        if (book != null) {
            publisher.publish(book);
        }
        if (!needsSnapshot()) {
            turn = null;
        } else if (sync.waitingSnapshot() == null) {
            requestSnapshot();
        }
    }

    private boolean needsSnapshot() {
        BookState book = sync.book();
        return !closed && streamIsLive && (book == null || book.isShallowerThan(fewestLevels));
    }

    private void requestSnapshot() {
        if (!needsSnapshot() || turn != null || snapshotLoading) {
            return;
        }
        Object ours = new Object();
        turn = ours;
        if (timers.nanos() - lastAttemptAt >= STABLE) {
            attempts = 0;
        }
        Duration delay = attempts == 0 ? Duration.ZERO : BACKOFF.after(attempts, platform.random());
        attempts++;
        timers.schedule(
                delay, () -> snapshots.queue().add(snapshots.weight(), () -> isTurn(ours), () -> loadSnapshot(ours)));
    }

    private boolean isTurn(Object ours) {
        return !closed && ours.equals(turn);
    }

    private CompletableFuture<?> loadSnapshot(Object ours) {
        int askedIn;
        synchronized (this) {
            if (!isTurn(ours)) {
                return CompletableFuture.completedFuture(null);
            }
            turn = null;
            snapshotLoading = true;
            askedIn = epoch;
            sync.loading(true);
        }
        return BackgroundCalls.start(snapshots.load())
                .whenComplete((snapshot, failure) -> loaded(askedIn, snapshot, failure));
    }

    private synchronized void loaded(int askedIn, @Nullable BookState snapshot, @Nullable Throwable failure) {
        snapshotLoading = false;
        lastAttemptAt = timers.nanos();
        sync.loading(false);
        if (closed) {
            return;
        }
        if (failure != null) {
            String problem = "the snapshot could not be loaded. " + BackgroundCalls.describe(failure);
            if (!publisher.hasBeenInSync() && BackgroundCalls.isHopeless(failure)) {
                fail(problem);
            } else {
                publisher.warn(problem);
                requestSnapshot();
            }
        } else if (snapshot != null && askedIn == epoch) {
            offer(snapshot);
        }
        proceed();
    }

    private void offer(BookState snapshot) {
        BookState earlier = sync.waitingSnapshot();
        sync.snapshot(snapshot);
        // Two equal snapshots a second apart with no diff around them: the contract is quiet, and neither was stale.
        boolean quiet = earlier != null && earlier.lastUpdateId() == snapshot.lastUpdateId();
        if (quiet && sync.trustWaitingSnapshot()) {
            return;
        }
        // A stream that has lost the last diff of a quiet contract will never reach the snapshot, and only a new one
        // can start from it.
        unreached = quiet && sync.waitingSnapshot() != null && !snapshot.isCrossed() ? unreached + 1 : 0;
        if (unreached == MOST_UNREACHED) {
            platform.workers().execute(reconnect);
        }
        if (sync.waitingSnapshot() != null) {
            publisher.note("the stream has not reached the snapshot");
            timers.schedule(JOIN_DEADLINE, () -> checkJoined(snapshot));
        }
    }

    private synchronized void checkJoined(BookState snapshot) {
        if (snapshot.equals(sync.waitingSnapshot())) {
            requestSnapshot();
        }
    }

    private void fail(String problem) {
        closed = true;
        publisher.end(problem);
        // Detaching takes the connection's lock, which must not be asked for under this one.
        timers.schedule(Duration.ZERO, this::stop);
    }
}
