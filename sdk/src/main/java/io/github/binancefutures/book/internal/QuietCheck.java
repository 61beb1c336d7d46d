package io.github.binancefutures.book.internal;

import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.OrderBook;
import io.github.binancefutures.internal.BackgroundCalls;
import io.github.binancefutures.model.PriceLevel;
import io.github.binancefutures.runtime.internal.Timers;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a quiet contract from one that is gone, or whose stream has stopped on a sound connection. No diff reveals that, so a
 * book that has not changed for a while is held against a shallow snapshot.
 */
final class QuietCheck {
    private static final Duration INTERVAL = Duration.ofSeconds(15);
    /** The checks of a book that stays quiet thin out, down to one in this many intervals. */
    private static final int THINNEST = 16;
    /** Time for a diff that was on its way when the snapshot was taken. */
    private static final Duration GRACE = Duration.ofSeconds(3);

    private final OrderBook book;
    private final Snapshots shallow;
    private final Snapshots deep;
    private final Timers timers;
    private final Runnable onStopped;
    private final Consumer<String> onWrong;
    private volatile boolean stopped;
    private @Nullable BookView lastSeen;
    private int quietIntervals;

    /** {@code onStopped} learns that diffs were due, and {@code onWrong} why else the book cannot be trusted. */
    QuietCheck(
            OrderBook book,
            Snapshots shallow,
            Snapshots deep,
            Timers timers,
            Runnable onStopped,
            Consumer<String> onWrong) {
        this.book = book;
        this.shallow = shallow;
        this.deep = deep;
        this.timers = timers;
        this.onStopped = onStopped;
        this.onWrong = onWrong;
    }

    void start() {
        timers.schedule(INTERVAL, this::look);
    }

    void stop() {
        stopped = true;
    }

    private void look() {
        if (stopped) {
            return;
        }
        start();
        BookView view = book.view().orElse(null);
        quietIntervals = view != null && view.equals(lastSeen) ? quietIntervals + 1 : 0;
        lastSeen = view;
        boolean due =
                quietIntervals < THINNEST ? Integer.bitCount(quietIntervals) == 1 : quietIntervals % THINNEST == 0;
        if (view != null && due) {
            checkIfTimeAllows(view, shallow);
        }
    }

    private void checkIfTimeAllows(BookView view, Snapshots snapshots) {
        snapshots.queue().addIfTimeAllows(snapshots.weight(), () -> isCurrent(view), () -> check(view, snapshots));
    }

    private CompletableFuture<?> check(BookView view, Snapshots snapshots) {
        return BackgroundCalls.start(snapshots.load()).whenComplete((snapshot, failure) -> {
            if (failure != null) {
                if (BackgroundCalls.isHopeless(failure)) {
                    String detail = "the exchange no longer gives this book. " + BackgroundCalls.describe(failure);
                    unlessChanged(view, () -> onWrong.accept(detail));
                }
            } else if (differ(snapshot, view, snapshots.depth())) {
                String detail = "it differs from the snapshot at update " + snapshot.lastUpdateId();
                boolean diffsWereDue = snapshot.lastUpdateId() > view.lastUpdateId();
                unlessChanged(view, diffsWereDue ? onStopped : () -> onWrong.accept(detail));
            } else if (snapshot.lastUpdateId() > view.lastUpdateId() && snapshots.depth() < deep.depth()) {
                // What has changed may lie deeper.
                unlessChanged(view, () -> checkIfTimeAllows(view, deep));
            }
        });
    }

    private void unlessChanged(BookView view, Runnable remedy) {
        timers.schedule(GRACE, () -> {
            if (isCurrent(view)) {
                remedy.run();
            }
        });
    }

    private boolean isCurrent(BookView view) {
        return view.equals(book.view().orElse(null));
    }

    private static boolean differ(BookView snapshot, BookView view, int depth) {
        return differ(snapshot.bids(depth), view.bids(depth)) || differ(snapshot.asks(depth), view.asks(depth));
    }

    private static boolean differ(List<PriceLevel> some, List<PriceLevel> others) {
        return some.isEmpty() != others.isEmpty()
                || IntStream.range(0, Math.min(some.size(), others.size()))
                        .anyMatch(
                                i -> some.get(i).price().compareTo(others.get(i).price()) != 0
                                        || some.get(i)
                                                        .quantity()
                                                        .compareTo(others.get(i).quantity())
                                                != 0);
    }
}
