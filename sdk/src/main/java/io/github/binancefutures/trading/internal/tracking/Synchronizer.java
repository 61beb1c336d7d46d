package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.StreamGap;
import io.github.binancefutures.runtime.StreamListener;
import io.github.binancefutures.runtime.StreamState;
import io.github.binancefutures.runtime.internal.Secrets;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds the user stream into a view, decides when to reconcile, and knows whether the view is in sync. The view's monitor guards it. */
final class Synchronizer implements StreamListener<UserEvent> {
    private static final Logger LOG = LoggerFactory.getLogger(Synchronizer.class);
    private static final Duration TICK = Duration.ofSeconds(1);

    /** A pass weighs over 120, so a doubt that lasts must not start them without pause. */
    private static final long LONGEST_PAUSE = Duration.ofSeconds(16).toNanos();

    private final ClientContext context;
    private final Timers timers;
    private final AccountView view;
    private final Reconciler reconciler;
    private final CheckSchedule schedule;
    private final Supplier<List<OrderSnapshot>> awaited;
    private final Consumer<Boolean> onSync;
    private final Runnable onStreamEnd;

    private @Nullable CompletableFuture<Boolean> requested;
    private CompletableFuture<Boolean> nextSync = new CompletableFuture<>();
    private @Nullable Instant brokenAt;
    private long breaks;
    private boolean live;
    private boolean established;
    private boolean inSync;
    private boolean running;
    private boolean watching;
    private boolean failed;
    private boolean closed;
    private long lastPassAt;
    private long pause;

    Synchronizer(
            ClientContext context,
            AccountView view,
            Reconciler reconciler,
            CheckSchedule schedule,
            Supplier<List<OrderSnapshot>> awaited,
            Consumer<Boolean> onSync,
            Runnable onStreamEnd) {
        this.context = context;
        this.timers = context.resources().timers();
        this.view = view;
        this.reconciler = reconciler;
        this.schedule = schedule;
        this.awaited = awaited;
        this.onSync = onSync;
        this.onStreamEnd = onStreamEnd;
    }

    static IllegalStateException closedFailure() {
        return new IllegalStateException(
                "This tracker is closed, by you, with its client or by the end of its stream. Start a new one.");
    }

    boolean isInSync() {
        synchronized (view) {
            return inSync;
        }
    }

    /** Returns true once the view is in sync, or false once it is closed. It may complete under the view's monitor, so only wait for it. */
    CompletableFuture<Boolean> whenInSync() {
        synchronized (view) {
            return inSync || closed ? CompletableFuture.completedFuture(inSync) : nextSync;
        }
    }

    /** Returns the end of a pass that starts after this call. */
    CompletableFuture<Boolean> reconcile() {
        synchronized (view) {
            if (closed) {
                return CompletableFuture.failedFuture(closedFailure());
            }
            if (requested == null) {
                requested = new CompletableFuture<>();
            }
            CompletableFuture<Boolean> result = requested;
            startIfIdle();
            return result;
        }
    }

    /** Runs the first pass once the stream is live, and from then on keeps the view in sync. */
    CompletableFuture<Boolean> start() {
        synchronized (view) {
            // The subscription has said so already, and its notice may be on the way.
            live = breaks == 0 || live;
        }
        timers.schedule(schedule.untilNext(), this::routine);
        return reconcile();
    }

    /** Looks again each second while anything is amiss or expected. Otherwise no timer runs between routine checks. Hold the view's monitor. */
    void keepWatch() {
        if (!watching && !closed && (isTroubled() || view.expected.any())) {
            watching = true;
            timers.schedule(TICK, this::tick);
        }
    }

    void close() {
        CompletableFuture<Boolean> unanswered;
        synchronized (view) {
            closed = true;
            unanswered = requested;
            requested = null;
            report();
            nextSync.complete(false);
        }
        if (unanswered != null) {
            unanswered.completeExceptionally(closedFailure());
        }
    }

    @Override
    public void onEvent(UserEvent event) {
        synchronized (view) {
            try {
                view.onEvent(event);
                report();
            } catch (IllegalStateException incomplete) {
                LOG.warn("An account event could not be used, so the account is read again", incomplete);
                // By the paced path: every event might be like this one.
                failed = true;
                broke();
            }
        }
    }

    @Override
    public void onGap(StreamGap gap) {
        synchronized (view) {
            LOG.info("{}", gap);
            broke();
            repair();
        }
    }

    @Override
    public void onState(StreamState state) {
        if (state == StreamState.FAILED || state == StreamState.CLOSED) {
            onStreamEnd.run();
            return;
        }
        synchronized (view) {
            live = state == StreamState.LIVE || (live && state == StreamState.CONNECTING);
            if (state == StreamState.RECONNECTING) {
                broke();
            }
            repair();
            report();
        }
    }

    private void broke() {
        breaks++;
        brokenAt = context.clock().instant();
        report();
    }

    private void repair() {
        if (live && brokenAt != null) {
            var unused = reconcile();
        }
    }

    private boolean isTroubled() {
        return failed || !inSync;
    }

    private void tick() {
        synchronized (view) {
            watching = false;
            if (closed) {
                return;
            }
            report();
            if (!running && isTroubled() && timers.nanos() - lastPassAt >= pause) {
                pause = Math.min(Math.max(2 * pause, 2 * TICK.toNanos()), LONGEST_PAUSE);
                var unused = reconcile();
            }
        }
    }

    private void routine() {
        synchronized (view) {
            if (closed) {
                return;
            }
            boolean whole = schedule.advance();
            timers.schedule(schedule.untilNext(), this::routine);
            if (isTroubled()) {
                return;
            }
            pause = 0;
            if (whole) {
                var unused = reconcile();
            } else if (!running) {
                running = true;
                List<OrderSnapshot> orders = awaited.get();
                context.execute(() -> check(orders));
            }
        }
    }

    /** One that fails waits for the next: nothing is known to be amiss, and a whole reading by every account would only add to the trouble. */
    private void check(List<OrderSnapshot> orders) {
        boolean agrees = true;
        try {
            agrees = reconciler.check(orders);
        } catch (RuntimeException e) {
            LOG.info("A routine check of the account failed: {}", Secrets.redact(String.valueOf(e.getMessage())));
        } finally {
            synchronized (view) {
                running = false;
                if (!agrees) {
                    var unused = reconcile();
                }
                report();
                startIfIdle();
            }
        }
    }

    private void startIfIdle() {
        CompletableFuture<Boolean> result = requested;
        if (running || result == null) {
            return;
        }
        running = true;
        requested = null;
        // Only a pass that starts on a live stream closes a gap, and only if no other opens meanwhile.
        long repairable = live ? breaks : -1;
        Instant broken = brokenAt;
        boolean first = !established;
        List<OrderSnapshot> orders = awaited.get();
        context.execute(() -> {
            try {
                reconciler.run(broken, first, orders);
                ended(true, repairable, broken != null);
                result.complete(true);
            } catch (RuntimeException | Error e) {
                if (ended(false, repairable, false) && !first) {
                    LOG.warn(
                            "The account could not be reconciled, and will be tried again: {}",
                            Secrets.redact(String.valueOf(e.getMessage())));
                }
                result.completeExceptionally(e);
            }
        });
    }

    /** Returns whether the tracker is still open. */
    private boolean ended(boolean succeeded, long repairable, boolean repaired) {
        synchronized (view) {
            running = false;
            failed = !succeeded;
            established |= succeeded;
            lastPassAt = timers.nanos();
            if (repaired && repairable == breaks && !view.expected.anyOverdue()) {
                brokenAt = null;
            }
            report();
            startIfIdle();
            return !closed;
        }
    }

    private void report() {
        boolean now = !closed && established && live && brokenAt == null && !view.expected.anyOverdue();
        if (now != inSync) {
            inSync = now;
            if (now) {
                nextSync.complete(true);
                nextSync = new CompletableFuture<>();
            }
            onSync.accept(now);
        }
        keepWatch();
    }
}
