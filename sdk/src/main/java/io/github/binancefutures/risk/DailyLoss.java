package io.github.binancefutures.risk;

import io.github.binancefutures.history.internal.GapPolicy;
import io.github.binancefutures.model.AccountUpdate;
import io.github.binancefutures.model.AccountUpdateReason;
import io.github.binancefutures.model.Income;
import io.github.binancefutures.model.IncomeType;
import io.github.binancefutures.model.ListIncomeParams;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.runtime.internal.model.Models;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Follows the equity of each limited asset since midnight UTC, with transfers left out, and halts if it falls too far. */
final class DailyLoss implements LiveAccount.Observer {
    private static final Set<AccountUpdateReason> TRANSFERS = Set.of(
            AccountUpdateReason.DEPOSIT,
            AccountUpdateReason.WITHDRAW,
            AccountUpdateReason.WITHDRAW_REJECT,
            AccountUpdateReason.ASSET_TRANSFER,
            AccountUpdateReason.ADMIN_DEPOSIT,
            AccountUpdateReason.ADMIN_WITHDRAW);
    private static final Duration PAUSE = Duration.ofSeconds(5);
    private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();

    /** One asset's day. Its result is the equity less the day's transfers and less the equity at midnight. */
    private static final class Day {
        final BigDecimal limit;
        BigDecimal opening;
        BigDecimal transfers;
        BigDecimal wallet;
        BigDecimal unrealized = BigDecimal.ZERO;

        Day(BigDecimal limit, BigDecimal wallet, BigDecimal income, BigDecimal transfers) {
            this.limit = limit;
            this.wallet = wallet;
            this.opening = wallet.subtract(income);
            this.transfers = transfers;
        }

        BigDecimal loss() {
            return opening.add(transfers).subtract(wallet).subtract(unrealized);
        }
    }

    private final LiveAccount account;
    private final Consumer<String> halt;
    private Map<String, Day> days = Map.of();
    private long today;
    /** Counts the changes of a wallet that no event explained, and those of them for which the transfers have since been read. */
    private long surprises;

    private long explained;
    private boolean reading;
    private boolean awaitsBalances;

    DailyLoss(LiveAccount account, Consumer<String> halt) {
        this.account = account;
        this.halt = halt;
        account.observe(this);
    }

    /** Reads the day's income of the assets that are new to it. It blocks. */
    void limitTo(Map<String, BigDecimal> limits) {
        Map<String, BigDecimal> wallets;
        boolean known;
        Instant now;
        synchronized (account.lock()) {
            wallets = Map.copyOf(account.wallets());
            known = days.keySet().containsAll(limits.keySet());
            now = account.context.clock().instant();
        }
        Map<String, BigDecimal> income = new HashMap<>();
        Map<String, BigDecimal> transfers = new HashMap<>();
        if (!known) {
            readIncome(Map.of(), now, row -> {
                income.merge(row.asset(), row.amount(), BigDecimal::add);
                if (row.type().equals(IncomeType.TRANSFER)) {
                    transfers.merge(row.asset(), row.amount(), BigDecimal::add);
                }
            });
        }
        synchronized (account.lock()) {
            turnTheDay();
            Map<String, Day> next = new TreeMap<>();
            limits.forEach((asset, limit) -> {
                Day day = days.get(asset);
                Day fresh = new Day(limit, of(wallets, asset), of(income, asset), of(transfers, asset));
                if (day != null) {
                    fresh.opening = day.opening;
                    fresh.transfers = day.transfers;
                }
                next.put(asset, fresh);
            });
            days = next;
            onReading();
        }
    }

    /** Halts if a limit is passed. It returns false if that cannot be told now, and adds the symbols whose prices it lacks. */
    boolean isWithinLimits(Set<String> unpriced) {
        if (days.isEmpty()) {
            return true;
        }
        turnTheDay();
        boolean within = account.isInSync();
        for (Map.Entry<String, Day> entry : days.entrySet()) {
            Day day = entry.getValue();
            BigDecimal unrealized = unrealized(entry.getKey(), unpriced);
            if (unrealized == null) {
                within = false;
                continue;
            }
            day.unrealized = unrealized;
            if (day.loss().compareTo(day.limit) > 0) {
                within = false;
                if (account.isInSync() && !awaitsBalances && explained == surprises) {
                    halt.accept("the day's loss is " + Wire.number(day.loss().setScale(8, RoundingMode.HALF_UP)) + " "
                            + entry.getKey() + ", and the limit is " + Wire.number(day.limit));
                }
            }
        }
        return within;
    }

    @Override
    public void onChange() {
        isWithinLimits(new HashSet<>());
    }

    @Override
    public void onEvent(UserEvent event) {
        if (event instanceof AccountUpdate update && !days.isEmpty()) {
            turnTheDay();
            boolean transfer = TRANSFERS.contains(update.change().reason());
            days.forEach((asset, day) -> {
                BigDecimal change = of(account.wallets(), asset).subtract(day.wallet);
                day.wallet = day.wallet.add(change);
                day.transfers = transfer ? day.transfers.add(change) : day.transfers;
            });
            onChange();
        }
    }

    @Override
    public void onRows(List<? extends Model> rows, boolean whole) {
        // A reading gives the positions first. A profit that was taken unseen is then in neither them nor the wallet.
        awaitsBalances = !whole;
        turnTheDay();
        onReading();
    }

    /** A wallet that moved without an event may have done so by a transfer. */
    private void onReading() {
        days.forEach((asset, day) -> {
            BigDecimal wallet = of(account.wallets(), asset);
            surprises += wallet.compareTo(day.wallet) == 0 ? 0 : 1;
            day.wallet = wallet;
        });
        if (explained != surprises && !reading) {
            reading = true;
            account.context.execute(this::readTransfers);
        }
        onChange();
    }

    private void readTransfers() {
        long covered;
        long day;
        synchronized (account.lock()) {
            covered = surprises;
            day = today;
        }
        Map<String, BigDecimal> transfers = new HashMap<>();
        try {
            readIncome(
                    Models.arguments(
                            ListIncomeParams.builder().type(IncomeType.TRANSFER).build()),
                    account.context.clock().instant().plus(PAUSE),
                    row -> transfers.merge(row.asset(), row.amount(), BigDecimal::add));
        } catch (RuntimeException e) {
            account.context.resources().timers().schedule(PAUSE, () -> account.context.execute(this::readTransfers));
            return;
        }
        synchronized (account.lock()) {
            if (day == today) {
                days.forEach((asset, figures) -> figures.transfers = of(transfers, asset));
            }
            explained = covered;
            reading = false;
            onReading();
        }
    }

    private void readIncome(Map<String, String> selection, Instant until, Consumer<Income> taker) {
        account.path
                .reader()
                .forEachPage(
                        Operations.LIST_INCOME,
                        selection,
                        account.context.clock().instant().truncatedTo(ChronoUnit.DAYS),
                        until,
                        GapPolicy.allowing(
                                gap -> LoggerFactory.getLogger(DailyLoss.class).warn("{}", gap)),
                        page -> page.forEach(taker));
    }

    /** The last figures of the old day are the first of the new one. */
    private void turnTheDay() {
        long day = account.context.clock().millis() / DAY_MILLIS;
        if (day > today) {
            today = day;
            for (Day figures : days.values()) {
                figures.opening = figures.wallet.add(figures.unrealized);
                figures.transfers = BigDecimal.ZERO;
            }
        }
    }

    private @Nullable BigDecimal unrealized(String asset, Set<String> unpriced) {
        BigDecimal sum = BigDecimal.ZERO;
        boolean whole = true;
        for (PositionSnapshot position : account.positions()) {
            Instrument instrument = account.instrument(position.symbol());
            if (instrument == null
                    ? account.instruments.isForeign(position.symbol())
                    : !instrument.marginAsset().equals(asset)) {
                continue;
            }
            BigDecimal mark = instrument == null ? null : account.marks.fresh(position.symbol());
            if (instrument == null || mark == null) {
                unpriced.add(position.symbol());
                whole = false;
            } else {
                sum = sum.add(instrument.profit(position, mark));
            }
        }
        return whole ? sum : null;
    }

    private static BigDecimal of(Map<String, BigDecimal> amounts, String asset) {
        return amounts.getOrDefault(asset, BigDecimal.ZERO);
    }
}
