package io.github.binancefutures.risk;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.AccountUpdate;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingCall;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.tracking.AccountChanges;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The account as the guard and the views of one client see it, from a tracker that they share. It lasts as long as the client. The
 * tracker's monitor guards it and everything that observes it, so that nobody sees an event half taken.
 */
final class LiveAccount {
    /** Hears of changes under the lock. It must not block. */
    interface Observer extends AccountChanges {
        /** Learns that the account or a mark price has changed. */
        void onChange();
    }

    final ClientContext context;
    final SafePath path;
    final Instruments instruments;
    final MarkPrices marks;
    final Stakes stakes;
    final StatedFigures stated;

    private final Map<PositionSnapshot.Key, PositionSnapshot> positions = new LinkedHashMap<>();
    private final Map<String, BigDecimal> wallets = new TreeMap<>();
    private final List<Observer> observers = new CopyOnWriteArrayList<>();
    private volatile Object lock = new Object();
    private boolean inSync;

    private LiveAccount(ClientContext context) {
        this.context = context;
        this.path = SafePath.of(context);
        this.instruments = new Instruments(path.reader(), context.resources().timers());
        this.marks = new MarkPrices(context, this::changed);
        this.stated = new StatedFigures(context.clock());
        this.stakes = new Stakes(context, this::lock, this::isInSync);
    }

    /** Returns the client's one instance, and waits if the account has yet to be read. */
    static LiveAccount of(ClientContext context) {
        AtomicReference<@Nullable CompletableFuture<LiveAccount>> slot =
                context.feature(Slot.class, unused -> new Slot()).opening;
        CompletableFuture<LiveAccount> own = new CompletableFuture<>();
        CompletableFuture<LiveAccount> other = slot.compareAndExchange(null, own);
        if (other == null) {
            try {
                own.complete(new LiveAccount(context).open());
            } catch (RuntimeException | Error e) {
                slot.set(null);
                own.completeExceptionally(e);
            }
        }
        return Futures.join(context.platform(), other == null ? own : other);
    }

    Object lock() {
        return lock;
    }

    boolean isInSync() {
        return inSync;
    }

    Collection<PositionSnapshot> positions() {
        return positions.values();
    }

    Map<String, BigDecimal> wallets() {
        return wallets;
    }

    /** Returns a contract, or null while it is looked for and if the market lacks it. It calls nothing on this thread. */
    @Nullable
    Instrument instrument(String symbol) {
        Instrument known = instruments.get(symbol);
        if (known == null && !instruments.isForeign(symbol) && !instruments.wasJustLookedFor(symbol)) {
            context.execute(() -> {
                var unused = instruments.lookFor(symbol).thenRun(this::changed);
            });
        }
        return known;
    }

    void observe(Observer observer) {
        observers.add(observer);
    }

    void forget(Observer observer) {
        observers.remove(observer);
    }

    void changed() {
        synchronized (lock()) {
            observers.forEach(Observer::onChange);
        }
    }

    /** Waits for a read that a user's call needs. */
    <T> T await(Handle<?, ?> operation, CompletableFuture<T> read) {
        return TradingCall.blocking(context, TradingOptions.DEFAULT, call -> call.await(operation, read));
    }

    private LiveAccount open() {
        await(Operations.GET_EXCHANGE_INFO, instruments.load());
        lock = path.track(TradingOptions.DEFAULT.checkPeriod(), new Changes()).monitor();
        return this;
    }

    private static final class Slot {
        final AtomicReference<@Nullable CompletableFuture<LiveAccount>> opening = new AtomicReference<>();
    }

    private final class Changes implements AccountChanges {
        @Override
        public void onFill(Fill fill) {
            observers.forEach(observer -> observer.onFill(fill));
        }

        @Override
        public void onOrder(OrderSnapshot order) {
            stakes.onOrder(order);
            observers.forEach(observer -> observer.onOrder(order));
        }

        @Override
        public void onPosition(PositionSnapshot position) {
            if (position.quantity().signum() == 0) {
                positions.remove(position.key());
            } else {
                positions.put(position.key(), position);
            }
            stakes.onPosition(position);
        }

        @Override
        public void onBalance(String asset, BigDecimal walletBalance) {
            wallets.put(asset, walletBalance);
        }

        @Override
        public void onEvent(UserEvent event) {
            if (event instanceof AccountUpdate update) {
                stated.onEvent(update);
            }
            observers.forEach(observer -> observer.onEvent(event));
        }

        @Override
        public void onRows(List<? extends Model> rows, boolean whole) {
            rows.forEach(stated::onRow);
            observers.forEach(observer -> observer.onRows(rows, whole));
        }

        @Override
        public void onSync(boolean now) {
            inSync = now;
            if (now) {
                stakes.onSync();
            }
            observers.forEach(observer -> observer.onSync(now));
            observers.forEach(Observer::onChange);
        }
    }
}
