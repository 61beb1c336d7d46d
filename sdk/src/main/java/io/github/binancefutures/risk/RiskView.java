package io.github.binancefutures.risk;

import io.github.binancefutures.model.AccountConfigUpdate;
import io.github.binancefutures.model.AccountUpdate;
import io.github.binancefutures.model.Fill;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.stream.Notices;
import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A live view of profit, margin and liquidation prices. Get it from {@link Risk#watch}. It follows the user stream and each position's
 * mark price, which comes once a second, and is corrected by the exchange's own figures whenever its tracker checks the account.
 *
 * <p>It has no figures while the account is out of sync, while a mark price is over five seconds old, and in multi-assets mode. Safe for
 * concurrent use.
 */
public final class RiskView implements AutoCloseable {
    private static final Duration FIRST_PRICES = Duration.ofSeconds(5);
    private static final Duration TICK = Duration.ofSeconds(2);

    private static final class Alert {
        final Predicate<AccountRisk> condition;
        final Consumer<AccountRisk> action;
        boolean met;

        Alert(Predicate<AccountRisk> condition, Consumer<AccountRisk> action) {
            this.condition = condition;
            this.action = action;
        }

        void check(AccountRisk risk) {
            boolean before = met;
            met = condition.test(risk);
            if (met && !before) {
                action.accept(risk);
            }
        }
    }

    private final LiveAccount account;
    private final MarginRules rules;
    private final Appraiser appraiser;
    private final Notices<RiskListener> notices;
    private final boolean heard;
    private final ForcedFills forcedFills;
    private final Changes changes = new Changes();
    private final List<Alert> alerts = new CopyOnWriteArrayList<>();
    private final Set<Alert> due = ConcurrentHashMap.newKeySet();
    private final CompletableFuture<Boolean> firstFigures = new CompletableFuture<>();
    private volatile boolean closed;
    private boolean ticking;
    private int blindTicks;

    private RiskView(LiveAccount account, @Nullable RiskListener listener) {
        this.account = account;
        this.rules = new MarginRules(account);
        this.appraiser = new Appraiser(account, rules);
        this.heard = listener != null;
        this.notices = new Notices<>(
                account.context.platform(),
                "A listener of a RiskView",
                listener == null ? new RiskListener() {} : listener);
        this.forcedFills = new ForcedFills((fill, cause) -> notices.post(to -> to.onForcedFill(fill, cause)));
    }

    static RiskView open(LiveAccount account, @Nullable RiskListener listener) {
        RiskView view = new RiskView(account, listener);
        account.await(Operations.LIST_LEVERAGE_BRACKETS, view.rules.read());
        account.observe(view.changes);
        account.changed();
        try {
            account.context.platform().await(view.firstFigures, FIRST_PRICES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return view;
    }

    /** Returns the figures of this moment, or nothing if they cannot be trusted. A fill shows when its event has come, which can be after the reply. */
    public Optional<AccountRisk> current() {
        return Optional.ofNullable(appraise().risk());
    }

    /** Returns why {@link #current()} is empty, in words. */
    public Optional<String> unavailableReason() {
        return Optional.of(appraise().obstacle()).filter(obstacle -> !obstacle.isEmpty());
    }

    /**
     * Watches a threshold: the action runs each time that the condition becomes true, and at once if it is true now. Both run on a thread
     * of the client, one at a time, and the action may block or trade. Changes that come meanwhile are judged together.
     */
    public RiskView when(Predicate<AccountRisk> condition, Consumer<AccountRisk> action) {
        alerts.add(new Alert(Objects.requireNonNull(condition, "condition"), Objects.requireNonNull(action, "action")));
        checkAlerts();
        return this;
    }

    /** Stops its thresholds, its listener and its use of mark prices. The tracker behind it stays until the client is closed. */
    @Override
    public void close() {
        closed = true;
        account.forget(changes);
    }

    @Override
    public String toString() {
        Appraiser.Appraisal now = appraise();
        return "RiskView{" + (now.risk() == null ? now.obstacle() : now.risk()) + "}";
    }

    private Appraiser.Appraisal appraise() {
        synchronized (account.lock()) {
            return closed ? Appraiser.Appraisal.none("the view is closed") : appraiser.appraise();
        }
    }

    private void checkAlerts() {
        for (Alert alert : alerts) {
            if (due.add(alert)) {
                notices.post(unused -> {
                    due.remove(alert);
                    current().ifPresent(alert::check);
                });
            }
        }
    }

    /** A price goes stale without any event, so a timer looks while there is something to lose. */
    private void keepWatch() {
        if (heard
                && !ticking
                && !closed
                && (blindTicks > 0 || !account.positions().isEmpty() || !account.isInSync() || rules.isMultiAssets())) {
            ticking = true;
            account.context.resources().timers().schedule(TICK, this::tick);
        }
    }

    private void tick() {
        synchronized (account.lock()) {
            ticking = false;
            Appraiser.Appraisal now = appraise();
            if (now.risk() == null && blindTicks < 2 && ++blindTicks == 2 && !closed) {
                notices.post(to -> to.onUnavailable(now.obstacle()));
            } else if (now.risk() != null) {
                if (blindTicks == 2) {
                    notices.post(RiskListener::onAvailable);
                }
                blindTicks = 0;
            }
            keepWatch();
        }
    }

    private final class Changes implements LiveAccount.Observer {
        @Override
        public void onChange() {
            appraiser.followPrices();
            if (!firstFigures.isDone() && (rules.isMultiAssets() || appraise().risk() != null)) {
                firstFigures.complete(true);
            }
            checkAlerts();
            keepWatch();
        }

        @Override
        public void onFill(Fill fill) {
            forcedFills.onFill(fill);
        }

        @Override
        public void onOrder(OrderSnapshot order) {
            forcedFills.onOrder(order);
        }

        @Override
        public void onEvent(UserEvent event) {
            if (event instanceof AccountConfigUpdate update) {
                update.multiAssetsChange().ifPresent(change -> rules.onMultiAssets(change.multiAssetsMode()));
                onChange();
            } else if (event instanceof AccountUpdate) {
                onChange();
            }
        }

        @Override
        public void onRows(List<? extends Model> rows, boolean whole) {
            if (!whole) {
                return;
            }
            if (appraiser.doubtsBrackets()) {
                rules.refresh();
            }
            onChange();
        }

        @Override
        public void onSync(boolean inSync) {
            if (inSync) {
                rules.refresh();
            }
        }
    }
}
