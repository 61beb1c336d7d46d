package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.internal.userdata.UserDataStream;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.Subscription;
import io.github.binancefutures.runtime.internal.Vitals;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.calls.OrderFeed;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.orders.DeliveredFills;
import io.github.binancefutures.trading.internal.orders.OrderKey;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A live view of one account: it joins the user stream, the feed of answers and the reads of the account to one view. */
public final class Tracker implements AutoCloseable {
    private static final Duration PATIENCE_WITH_STREAM = Duration.ofSeconds(30);

    /**
     * How a tracker starts.
     *
     * @param delivered the fills that an earlier one has delivered, or null to deliver those from now on
     */
    public record Start(Duration checkPeriod, @Nullable DeliveredFills delivered) {}

    private record Awaited(OrderSnapshot order, CompletableFuture<OrderSnapshot> end) {}

    private final ClientContext context;
    private final AccountReader reader;
    private final AccountChanges changes;

    private final AccountView view;
    private final Synchronizer synchronizer;
    private final Map<OrderKey, Awaited> awaited = new LinkedHashMap<>();
    private final List<Runnable> releases = new ArrayList<>();
    private boolean closed;

    private Tracker(
            ClientContext context,
            Lifetime lifetime,
            AccountReader reader,
            Instant now,
            Start start,
            AccountChanges changes) {
        this.context = context;
        this.reader = reader;
        this.changes = changes;
        this.view = new AccountView(now, context.resources().timers(), new Changes());
        if (start.delivered() == null) {
            changes.onHorizon(now);
        } else {
            view.fills.resumeFrom(start.delivered());
        }
        this.synchronizer = new Synchronizer(
                context,
                view,
                new Reconciler(context, lifetime, reader, view),
                new CheckSchedule(context.platform(), start.checkPeriod()),
                () -> awaited.values().stream().map(Awaited::order).toList(),
                changes::onSync,
                this::close);
    }

    /** Starts one, and waits until it is in sync. */
    public static Tracker open(
            ClientContext context,
            Lifetime lifetime,
            AccountReader reader,
            OrderFeed feed,
            Start start,
            AccountChanges changes) {
        Tracker tracker = new Tracker(context, lifetime, reader, waitFor(context, reader.serverTime()), start, changes);
        try {
            lifetime.requireAlive();
            tracker.onClose(lifetime.whenOver(tracker::close));
            tracker.onClose(context.feature(Vitals.class, unused -> new Vitals())
                    .add(Vitals.Kind.TRACKER, "account", tracker::isInSync)::remove);
            tracker.onClose(feed.followAnswers(tracker::onAnswer));
            Subscription events = UserDataStream.of(context).subscribeInternally(tracker.synchronizer);
            tracker.onClose(events::close);
            events.awaitLive(PATIENCE_WITH_STREAM);
            waitFor(context, tracker.synchronizer.start());
            return tracker;
        } catch (RuntimeException e) {
            tracker.close();
            throw e;
        }
    }

    /** Returns the monitor under which changes are passed on. Whoever holds it sees no event half taken. */
    public Object monitor() {
        return view;
    }

    public boolean isInSync() {
        return synchronizer.isInSync();
    }

    public void awaitSync(Duration timeout) {
        boolean answered;
        CompletableFuture<Boolean> synced = synchronizer.whenInSync();
        try {
            answered = context.platform().await(synced, timeout);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new StreamException("account", "Interrupted while waiting for the account tracker.", false);
        }
        if (!answered) {
            throw new StreamException(
                    "account",
                    "The account tracker is not in sync after " + timeout + ". It keeps trying, so wait again.",
                    false);
        }
        if (!synced.join()) {
            throw new StreamException("account", "The account tracker is closed. Start a new one with track().", true);
        }
    }

    public void reconcile() {
        waitFor(context, synchronizer.reconcile());
    }

    public List<OrderSnapshot> openOrders() {
        synchronized (view) {
            return view.orders.open();
        }
    }

    public List<PositionSnapshot> positions() {
        synchronized (view) {
            return List.copyOf(view.positions.present().values());
        }
    }

    public Map<String, BigDecimal> walletBalances() {
        synchronized (view) {
            return Collections.unmodifiableMap(view.balances.present());
        }
    }

    public CompletableFuture<OrderSnapshot> whenEnded(OrderSnapshot order) {
        return end(order).thenCompose(this::withAveragePrice);
    }

    private CompletableFuture<OrderSnapshot> end(OrderSnapshot order) {
        CompletableFuture<OrderSnapshot> end;
        boolean stranger;
        synchronized (view) {
            Optional<OrderSnapshot> known = view.orders.get(order.key());
            OrderSnapshot latest =
                    known.map(state -> state.advancedTo(order, false)).orElse(order);
            if (!latest.isOpen() || closed) {
                return latest.isOpen()
                        ? CompletableFuture.failedFuture(Synchronizer.closedFailure())
                        : CompletableFuture.completedFuture(latest);
            }
            stranger = known.isEmpty();
            end = awaited.computeIfAbsent(order.key(), key -> new Awaited(order, new CompletableFuture<>()))
                    .end();
        }
        if (stranger) {
            // It may have ended before the tracker started. If this lookup fails, the next reconciliation asks again.
            Futures.whenDone(reader.current(order.key()), found -> found.ifPresent(this::onLookup), failure -> {});
        }
        return end;
    }

    /** A reply says that an order has filled, but not at what price, and it often comes before the event that does. */
    private CompletableFuture<OrderSnapshot> withAveragePrice(OrderSnapshot ended) {
        if (ended.filledQuantity().signum() == 0 || ended.averagePrice().isPresent()) {
            return CompletableFuture.completedFuture(ended);
        }
        return Futures.attempt(() -> reader.current(ended.key())).handle((found, failure) -> {
            synchronized (view) {
                Optional<OrderSnapshot> lookedUp = failure == null ? found : Optional.empty();
                return Stream.concat(lookedUp.stream(), view.orders.get(ended.key()).stream())
                        .reduce(ended, (state, other) -> state.advancedTo(other, false));
            }
        });
    }

    @Override
    public void close() {
        List<Awaited> unanswered;
        List<Runnable> held;
        synchronized (view) {
            if (closed) {
                return;
            }
            closed = true;
            unanswered = List.copyOf(awaited.values());
            held = List.copyOf(releases);
            awaited.clear();
        }
        synchronizer.close();
        held.forEach(Runnable::run);
        unanswered.forEach(order -> order.end().completeExceptionally(Synchronizer.closedFailure()));
    }

    /** Runs an action when it is closed, by whatever cause. */
    public void onClose(Runnable release) {
        synchronized (view) {
            if (!closed) {
                releases.add(release);
                return;
            }
        }
        release.run();
    }

    private void onAnswer(OrderSnapshot order) {
        synchronized (view) {
            view.orders.onNews(order);
            synchronizer.keepWatch();
        }
    }

    private void onLookup(OrderSnapshot order) {
        synchronized (view) {
            view.orders.onRow(order);
            synchronizer.keepWatch();
        }
    }

    private static <T> T waitFor(ClientContext context, CompletableFuture<T> read) {
        return TradingCall.blocking(
                context, TradingOptions.DEFAULT, call -> call.await(Operations.LIST_OPEN_ORDERS, read));
    }

    /** Passes the view's changes on, and answers those who wait for an order's end. */
    private final class Changes implements AccountChanges {
        @Override
        public void onFill(Fill fill) {
            post(to -> to.onFill(fill));
        }

        @Override
        public void onEarlierFill(Fill fill) {
            post(to -> to.onEarlierFill(fill));
        }

        @Override
        public void onHorizon(Instant horizon) {
            post(to -> to.onHorizon(horizon));
        }

        @Override
        public void onOrder(OrderSnapshot order) {
            post(to -> to.onOrder(order));
            Awaited waiting = order.isOpen() ? null : awaited.remove(order.key());
            if (waiting != null) {
                // Not under the monitor.
                context.execute(() -> waiting.end().complete(order));
            }
        }

        @Override
        public void onPosition(PositionSnapshot position) {
            post(to -> to.onPosition(position));
        }

        @Override
        public void onBalance(String asset, BigDecimal walletBalance) {
            post(to -> to.onBalance(asset, walletBalance));
        }

        @Override
        public void onEvent(UserEvent event) {
            post(to -> to.onEvent(event));
        }

        @Override
        public void onRows(List<? extends Model> rows, boolean whole) {
            post(to -> to.onRows(rows, whole));
        }

        private void post(Consumer<AccountChanges> notice) {
            if (!closed) {
                notice.accept(changes);
            }
        }
    }
}
