package io.github.binancefutures.trading;

import io.github.binancefutures.model.Fill;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.StreamException;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.Notices;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.journal.ChangeJournal;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.tracking.AccountChanges;
import io.github.binancefutures.trading.internal.tracking.Tracker;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A live view of one market's open orders, positions and balances, wherever the orders were placed. Get it from {@link Trading#track}.
 *
 * <p>It follows the user stream, and reads the account by REST at the start, after each gap, and when an event is overdue. Once a minute it makes a cheap check.
 * What {@link Trading} has placed, modified or cancelled is in the view by the time that you have its outcome. Its memory does not
 * grow with the number of ended orders.
 *
 * <p>While it is {@linkplain #isInSync() out of sync}, it still answers with what it last knew. Safe for concurrent use.
 */
public final class AccountTracker implements AutoCloseable {
    private final Platform platform;
    private final Tracker tracker;

    AccountTracker(SafePath path, Duration checkPeriod, @Nullable AccountListener listener) {
        this.platform = path.context().platform();
        ChangeJournal journal = listener != null && path.journal().claimFills() ? path.journal() : null;
        AccountChanges changes = listener == null
                ? new AccountChanges() {}
                : new ToListener(new Notices<>(platform, "An AccountListener", listener), journal);
        Runnable release = journal == null ? () -> {} : journal::releaseFills;
        try {
            this.tracker = path.track(
                    checkPeriod,
                    journal == null ? null : journal.deliveredFills().orElse(null),
                    changes);
        } catch (RuntimeException e) {
            release.run();
            throw e;
        }
        tracker.onClose(release);
    }

    /** Tells whether the view is believed to be right: the stream is live, every gap is repaired, and no event is overdue. */
    public boolean isInSync() {
        return tracker.isInSync();
    }

    /**
     * Waits until the view is in sync.
     *
     * @param timeout how long to wait, in real time
     * @throws StreamException if the tracker is closed, the time passes or the thread is interrupted; after a timeout
     *     the tracker keeps trying
     */
    public void awaitSync(Duration timeout) {
        tracker.awaitSync(timeout);
    }

    /**
     * Reads the account now, and returns when the view has taken it in. It weighs about 125.
     *
     * @throws NotExecutedException if the account could not be read
     */
    public void reconcile() {
        tracker.reconcile();
    }

    /** Returns the open orders of both kinds. Once a conditional order has triggered, the order that it placed is listed in its stead. */
    public List<OrderState> openOrders() {
        return OrderState.of(tracker.openOrders());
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
        return PositionState.of(tracker.positions());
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
        return tracker.walletBalances();
    }

    /**
     * Returns the last state of an order, once it has ended. A conditional order that triggers ends with the order that it placed. The
     * listener may hear of its fills before or after. If it traded, it has its average price, unless neither an event nor one lookup gives it.
     *
     * <p>The future fails with an {@link IllegalStateException} if the tracker is closed first. Cancelling it does not cancel the order.
     */
    public CompletableFuture<OrderState> whenEnded(OrderState order) {
        return Futures.detached(platform, tracker.whenEnded(order.snapshot()).thenApply(OrderState::new));
    }

    /** Stops following the account. The listener still gets what was learnt before. Closing again does nothing. */
    @Override
    public void close() {
        tracker.close();
    }

    @Override
    public String toString() {
        return "AccountTracker{inSync=" + isInSync() + ", openOrders="
                + openOrders().size() + ", positions=" + positions() + "}";
    }

    /** Takes the view's changes to the user's threads. The journal hears of a fill only after the listener. */
    private record ToListener(
            Notices<AccountListener> notices, @Nullable ChangeJournal journal) implements AccountChanges {
        @Override
        public void onFill(Fill fill) {
            notices.post(to -> to.onFill(fill));
            onEarlierFill(fill);
        }

        @Override
        public void onEarlierFill(Fill fill) {
            if (journal != null) {
                notices.post(to -> journal.delivered(fill));
            }
        }

        @Override
        public void onHorizon(Instant horizon) {
            if (journal != null && journal.deliveredFills().isEmpty()) {
                journal.deliveredAllBefore(horizon);
            } else if (journal != null) {
                notices.post(to -> journal.deliveredAllBefore(horizon));
            }
        }

        @Override
        public void onOrder(OrderSnapshot order) {
            notices.post(to -> to.onOrder(new OrderState(order)));
        }

        @Override
        public void onPosition(PositionSnapshot position) {
            notices.post(to -> to.onPosition(new PositionState(position)));
        }

        @Override
        public void onBalance(String asset, BigDecimal walletBalance) {
            notices.post(to -> to.onBalance(asset, walletBalance));
        }

        @Override
        public void onSync(boolean inSync) {
            notices.post(to -> to.onSync(inSync));
        }
    }
}
