package io.github.binancefutures.book.internal;

import io.github.binancefutures.book.BookView;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.Attachment;
import io.github.binancefutures.runtime.internal.stream.Audience;
import io.github.binancefutures.runtime.internal.stream.Changes;
import io.github.binancefutures.runtime.internal.stream.Sink;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The readers' side of a live book: its current view, its listeners, and those who wait for it to be in sync. */
final class BookPublisher {
    private static final Logger LOG = LoggerFactory.getLogger(BookPublisher.class);
    /** What a queued view counts for in its queue. It shares nearly all its levels with the next. */
    private static final int VIEW_SIZE = 1000;

    final String name;
    private final Timers timers;
    private final Changes changes;
    private final Audience<BookView> audience = new Audience<>();
    private volatile @Nullable BookView current;
    private @Nullable StreamGap outage;
    private String obstacle = "its stream is not confirmed, or its snapshot is waiting for its turn";
    private boolean hasBeenInSync;
    private boolean ended;

    BookPublisher(String name, Platform platform) {
        this.name = name;
        this.timers = platform.timers();
        this.changes = new Changes(platform);
    }

    @Nullable
    BookView current() {
        return current;
    }

    synchronized boolean hasBeenInSync() {
        return hasBeenInSync;
    }

    synchronized Attachment attach(Sink<BookView> sink) {
        if (ended) {
            throw new IllegalStateException("The " + name + " has ended: " + obstacle);
        }
        audience.add(sink);
        BookView view = current;
        if (view != null) {
            sink.event(view, VIEW_SIZE, view.receivedAt().toEpochMilli());
        }
        return () -> detach(sink);
    }

    BookView await(Duration timeout) {
        try {
            BookView view = changes.await(timeout, this::currentUnlessEnded);
            if (view == null) {
                throw notInSync(" is not in sync after " + timeout.toMillis() + " ms: ");
            }
            return view;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StreamException(name, "Interrupted while waiting for the " + name, false);
        }
    }

    private synchronized @Nullable BookView currentUnlessEnded() {
        if (ended) {
            throw notInSync(" has ended: ");
        }
        return current;
    }

    private synchronized StreamException notInSync(String verdict) {
        return new StreamException(name, "The " + name + verdict + obstacle, ended);
    }

    synchronized void publish(BookView view) {
        BookView before = current;
        if (ended || view.equals(before)) {
            return;
        }
        current = view;
        if (before == null) {
            if (outage != null) {
                audience.gap(StreamGap.of(name, outage.reason(), outage.from(), timers.now(), outage.detail()));
                outage = null;
            }
            hasBeenInSync = true;
            audience.state(StreamState.LIVE);
            changes.signal();
        }
        if (!audience.isEmpty()) {
            audience.event(view, VIEW_SIZE, view.receivedAt().toEpochMilli());
        }
    }

    synchronized void lost(StreamGap.Reason reason, String detail) {
        note(detail);
        BookView last = current;
        if (last != null) {
            current = null;
            LOG.info("The {} is out of sync, and is being loaded again: {}", name, detail);
            outage = StreamGap.of(name, reason, last.receivedAt(), last.receivedAt(), detail);
            audience.state(StreamState.RECONNECTING);
        }
    }

    /** Keeps the latest reason for not being in sync, for whoever times out waiting. */
    synchronized void note(String detail) {
        if (!ended) {
            obstacle = detail;
        }
    }

    synchronized void warn(String problem) {
        note(problem);
        report(problem, false);
    }

    /** Ends the book, because of a problem or, if that is null, because it was closed. */
    synchronized void end(@Nullable String problem) {
        if (ended) {
            return;
        }
        note(problem == null ? "it was closed" : problem);
        ended = true;
        current = null;
        if (problem != null) {
            report(problem, true);
        }
        audience.state(problem == null ? StreamState.CLOSED : StreamState.FAILED);
        changes.signal();
    }

    private void report(String problem, boolean isFinal) {
        if (audience.isEmpty()) {
            LOG.warn("{}: {}", name, problem);
        }
        audience.error(new StreamException(name, name + ": " + problem, isFinal));
    }

    private synchronized void detach(Sink<BookView> sink) {
        audience.remove(sink);
    }
}
