package io.github.binancefutures.trading;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.Subscription;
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

/**
 * A live view of one market's open orders, positions and balances, wherever the orders were placed. Get it from {@link Trading#track}.
 *
 * <p>It follows the user stream, and reads the account by REST at the start, after each gap, when an event is overdue, and once a minute.
 * What {@link Trading} has placed, modified or cancelled is in the view by the time that you have its outcome. Its memory does not
 * grow with the number of ended orders.
 *
 * <p>While it is {@linkplain #isInSync() out of sync}, it still answers with what it last knew. Safe for concurrent use.
 */
public final class AccountTracker implements AutoCloseable {
    private static final Duration PATIENCE_WITH_STREAM = Duration.ofSeconds(30);

    private record Awaited(OrderState order, CompletableFuture<OrderState> end) {}

    private final Desk desk;
    private final Notices<AccountListener> notices;
    private final AccountView view;
    private final Synchronizer synchronizer;
    private final Map<OrderKey, Awaited> awaited = new LinkedHashMap<>();
    private final List<Runnable> releases = new ArrayList<>();
    private boolean closed;

    private AccountTracker(Desk desk, Instant start, AccountListener listener) {
        this.desk = desk;
        this.notices = new Notices<>(listener, desk.context.platform(), "An account listener");
        this.view = new AccountView(start, desk.context.resources().timers(), new Changes());
        this.synchronizer = new Synchronizer(
                desk,
                view,
                () -> awaited.values().stream().map(Awaited::order).toList(),
                inSync -> notices.post(to -> to.onSync(inSync)),
                this::close);
    }

    static AccountTracker open(Desk desk, AccountListener listener) {
        Instant start = waitFor(desk, desk.lookups.serverTime());
        AccountTracker tracker = new AccountTracker(desk, start, listener);
        try {
            tracker.onClose(desk.whenClosed(tracker::close));
            tracker.onClose(desk.sightings.followAnswers(tracker::onAnswer));
            Subscription events = desk.context.userEvents().subscribe(tracker.synchronizer);
            tracker.onClose(events::close);
            events.awaitLive(PATIENCE_WITH_STREAM);
            waitFor(desk, tracker.synchronizer.start());
            return tracker;
        } catch (RuntimeException e) {
            tracker.close();
            throw e;
        }
    }

    /** Tells whether the view is believed to be right: the stream is live, every gap is repaired, and no event is overdue. */
    public boolean isInSync() {
        return synchronizer.isInSync();
    }

    /**
     * Waits until the view is in sync.
     *
     * @param timeout how long to wait, in real time
     * @throws StreamException if the tracker is closed, the time passes or the thread is interrupted; after a timeout
     *     the tracker keeps trying
     */
    public void awaitSync(Duration timeout) {
        boolean answered;
        CompletableFuture<Boolean> synced = synchronizer.whenInSync();
        try {
            answered = desk.context.platform().await(synced, timeout);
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

    /**
     * Reads the account now, and returns when the view has taken it in. It weighs about 125.
     *
     * @throws NotExecutedException if the account could not be read
     */
    public void reconcile() {
        waitFor(desk, synchronizer.reconcile());
    }

    /** Returns the open orders of both kinds. Once a conditional order has triggered, the order that it placed is listed in its stead. */
    public List<OrderState> openOrders() {
        synchronized (view) {
            return view.orders.open();
        }
    }

    /** Returns one symbol's {@link #openOrders()}. */
    public List<OrderState> openOrders(String symbol) {
        String wanted = Wire.symbol(symbol);
        return openOrders().stream()
                .filter(order -> order.symbol().equals(wanted))
                .toList();
    }

    /** Returns the open positions. */
    public List<PositionState> positions() {
        synchronized (view) {
            return List.copyOf(view.positions.present().values());
        }
    }

    /** Returns what is held of a symbol: negative if short, and zero if nothing. In hedge mode, long and short are netted. */
    public BigDecimal netPosition(String symbol) {
        String wanted = Wire.symbol(symbol);
        return positions().stream()
                .filter(position -> position.symbol().equals(wanted))
                .map(PositionState::quantity)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Returns each asset's wallet balance, without unrealized profit. Empty wallets are left out. */
    public Map<String, BigDecimal> walletBalances() {
        synchronized (view) {
            return Collections.unmodifiableMap(view.balances.present());
        }
    }

    /**
     * Returns the last state of an order, once it has ended. A conditional order that triggers ends with the order that it placed. The
     * listener may hear of its fills before or after. If it traded, it has its average price, unless neither an event nor one lookup gives it.
     *
     * <p>The future fails with an {@link IllegalStateException} if the tracker is closed first. Cancelling it does not cancel the order.
     */
    public CompletableFuture<OrderState> whenEnded(OrderState order) {
        return Futures.detached(desk.context.platform(), end(order).thenCompose(this::withAveragePrice));
    }

    private CompletableFuture<OrderState> end(OrderState order) {
        CompletableFuture<OrderState> end;
        boolean stranger;
        synchronized (view) {
            Optional<OrderState> known = view.orders.get(order.key());
            OrderState latest =
                    known.map(state -> state.advancedTo(order, false)).orElse(order);
            if (!latest.isOpen() || closed) {
                return latest.isOpen()
                        ? CompletableFuture.failedFuture(closed())
                        : CompletableFuture.completedFuture(latest);
            }
            stranger = known.isEmpty();
            end = awaited.computeIfAbsent(order.key(), key -> new Awaited(order, new CompletableFuture<>()))
                    .end();
        }
        if (stranger) {
            // It may have ended before the tracker started. If this lookup fails, the next reconciliation asks again.
            Futures.whenDone(
                    desk.lookups.current(order.key()), found -> found.ifPresent(this::onLookup), failure -> {});
        }
        return end;
    }

    /** A reply says that an order has filled, but not at what price, and it often comes before the event that does. */
    private CompletableFuture<OrderState> withAveragePrice(OrderState ended) {
        if (ended.filledQuantity().signum() == 0 || ended.averagePrice().isPresent()) {
            return CompletableFuture.completedFuture(ended);
        }
        return Futures.attempt(() -> desk.lookups.current(ended.key())).handle((found, failure) -> {
            synchronized (view) {
                Optional<OrderState> lookedUp = failure == null ? found : Optional.empty();
                return Stream.concat(lookedUp.stream(), view.orders.get(ended.key()).stream())
                        .reduce(ended, (state, other) -> state.advancedTo(other, false));
            }
        });
    }

    /** Stops following the account. The listener still gets what was learnt before. Closing again does nothing. */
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
        unanswered.forEach(order -> order.end().completeExceptionally(closed()));
    }

    @Override
    public String toString() {
        return "AccountTracker{inSync=" + isInSync() + ", openOrders="
                + openOrders().size() + ", positions=" + positions() + "}";
    }

    static IllegalStateException closed() {
        return new IllegalStateException(
                "This tracker is closed, by you, with its client or by the end of its stream. Start a new one.");
    }

    private void onClose(Runnable release) {
        synchronized (view) {
            if (!closed) {
                releases.add(release);
                return;
            }
        }
        release.run();
    }

    private void onAnswer(OrderState order) {
        synchronized (view) {
            view.orders.onNews(order);
        }
    }

    private void onLookup(OrderState order) {
        synchronized (view) {
            view.orders.onRow(order);
        }
    }

    private static <T> T waitFor(Desk desk, CompletableFuture<T> read) {
        return Errand.blocking(desk.context, SettleOptions.DEFAULT, errand -> errand.await("listOpenOrders", read));
    }

    /** Takes the view's changes, under its monitor, to the user's threads. */
    private final class Changes implements AccountListener {
        @Override
        public void onFill(Fill fill) {
            post(to -> to.onFill(fill));
        }

        @Override
        public void onOrder(OrderState order) {
            post(to -> to.onOrder(order));
            Awaited waiting = order.isOpen() ? null : awaited.remove(order.key());
            if (waiting != null) {
                // Not behind the listener, which may be the one that waits.
                desk.context.execute(() -> waiting.end().complete(order));
            }
        }

        @Override
        public void onPosition(PositionState position) {
            post(to -> to.onPosition(position));
        }

        @Override
        public void onBalance(String asset, BigDecimal walletBalance) {
            post(to -> to.onBalance(asset, walletBalance));
        }

        private void post(Consumer<AccountListener> notice) {
            if (!closed) {
                notices.post(notice);
            }
        }
    }
}
