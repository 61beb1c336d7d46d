package io.github.binancefutures.trading.internal.tracking;

import io.github.binancefutures.model.Account;
import io.github.binancefutures.model.AccountChange;
import io.github.binancefutures.model.AccountUpdate;
import io.github.binancefutures.model.Balance;
import io.github.binancefutures.model.OrderUpdate;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.PositionChange;
import io.github.binancefutures.model.UserEvent;
import io.github.binancefutures.runtime.internal.Timers;
import io.github.binancefutures.trading.internal.orders.OrderSnapshots;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that a tracker knows, and how events and snapshots change it. Whoever uses it holds its monitor. */
final class AccountView {
    /** How far apart the times of a fill and of the account update that it causes may be. */
    private static final Duration SAME_TRADE = Duration.ofMillis(50);

    final AccountChanges changes;
    final ExpectedEvents expected;
    final FillLedger fills;
    final OrderLedger orders;
    final LatestValues<PositionSnapshot.Key, PositionSnapshot> positions;
    final LatestValues<String, BigDecimal> balances;

    /** Each symbol's position less its delivered fills, which stays the same while none is missed. */
    private Map<String, BigDecimal> beforeFills = Map.of();

    AccountView(Instant start, Timers timers, AccountChanges changes) {
        this.changes = changes;
        expected = new ExpectedEvents(timers);
        fills = new FillLedger(start, expected, changes);
        orders = new OrderLedger(expected, fills, changes::onOrder);
        positions = new LatestValues<>(
                PositionSnapshot::flat,
                PositionSnapshot::agreesWith,
                expected,
                (key, position) -> changes.onPosition(position));
        balances = new LatestValues<>(
                asset -> BigDecimal.ZERO, (one, other) -> one.compareTo(other) == 0, expected, changes::onBalance);
    }

    /** Takes an event. It throws {@link IllegalStateException} if the event lacks a field that it must have. */
    void onEvent(UserEvent event) {
        if (event instanceof OrderUpdate update) {
            FillLedger.in(update.order()).ifPresent(fill -> {
                fills.offer(fill, false);
                positions.expect(
                        new PositionSnapshot.Key(fill.symbol(), fill.positionSide()),
                        fill.time().minus(SAME_TRADE));
            });
        } else if (event instanceof AccountUpdate update) {
            onAccountChange(update.change(), update.transactionTime().orElseGet(update::eventTime));
        }
        OrderSnapshots.in(event).ifPresent(orders::onNews);
        changes.onEvent(event);
    }

    void beginPass() {
        expected.beginPass();
        beginCheck();
    }

    void beginCheck() {
        orders.beginPass();
        positions.beginPass();
        balances.beginPass();
    }

    /** Tells whether the account has the positions and balances of this view. Those that the stream has just given are not in question. */
    boolean agreesWith(Account account, Instant now) {
        Map<PositionSnapshot.Key, BigDecimal> held = new LinkedHashMap<>();
        positions.present().keySet().forEach(key -> held.put(key, BigDecimal.ZERO));
        account.positions()
                .forEach(row -> held.put(new PositionSnapshot.Key(row.symbol(), row.positionSide()), row.quantity()));
        return held.entrySet().stream()
                        .allMatch(row -> positions.isFresh(row.getKey(), now)
                                || positions.get(row.getKey()).quantity().compareTo(row.getValue()) == 0)
                && account.assets().stream()
                        .allMatch(row -> balances.isFresh(row.asset(), now)
                                || balances.get(row.asset()).compareTo(row.walletBalance()) == 0);
    }

    /** Returns the symbols with a position, an open order, margin for one, or a late fill. */
    NavigableSet<String> symbolsInUse(Account account) {
        NavigableSet<String> symbols = new TreeSet<>(fills.tradedSymbols());
        orders.openKeys().forEach(key -> symbols.add(key.symbol()));
        account.positions().stream()
                .filter(row ->
                        row.quantity().signum() != 0 || row.initialMargin().signum() != 0)
                .forEach(row -> symbols.add(row.symbol()));
        return symbols;
    }

    /** Returns the symbols whose position has moved by another amount than their fills, since this was last asked. */
    Set<String> takeSymbolsWithUnexplainedMoves() {
        Map<String, BigDecimal> now = new TreeMap<>();
        positions
                .present()
                .values()
                .forEach(position -> now.merge(position.symbol(), position.quantity(), BigDecimal::add));
        fills.netQuantities().forEach((symbol, filled) -> now.merge(symbol, filled.negate(), BigDecimal::add));
        Set<String> moved = new TreeSet<>(now.keySet());
        moved.addAll(beforeFills.keySet());
        moved.removeIf(symbol ->
                now.getOrDefault(symbol, BigDecimal.ZERO).compareTo(beforeFills.getOrDefault(symbol, BigDecimal.ZERO))
                        == 0);
        beforeFills = now;
        return moved;
    }

    void onPositions(List<Position> rows, Reconciliation pass) {
        Map<PositionSnapshot.Key, PositionSnapshot> before = positions.present();
        Set<PositionSnapshot.Key> listed = new LinkedHashSet<>();
        for (Position row : rows) {
            PositionSnapshot position = PositionSnapshot.of(row);
            listed.add(position.key());
            positions.onRow(position.key(), position, row.updateTime().orElse(null), pass);
        }
        positions.onNoOthers(listed, pass);
        Stream.concat(before.keySet().stream(), listed.stream())
                .filter(key -> !positions.get(key).equals(before.getOrDefault(key, PositionSnapshot.flat(key)))
                        && (!pass.first() || fills.isResumed()))
                .forEach(key -> fills.traded(key.symbol(), pass.serverTime()));
        changes.onRows(rows, false);
    }

    void onBalances(List<Balance> rows, Reconciliation pass) {
        rows.forEach(row -> balances.onRow(
                row.asset(), row.walletBalance(), row.updateTime().orElse(null), pass));
        balances.onNoOthers(rows.stream().map(Balance::asset).collect(Collectors.toSet()), pass);
        changes.onRows(rows, true);
    }

    void endPass(Reconciliation pass) {
        orders.endPass();
        fills.endPass(pass);
        takeSymbolsWithUnexplainedMoves();
        expected.endPass();
    }

    private void onAccountChange(AccountChange change, Instant time) {
        for (PositionChange position : change.positions().orElse(List.of())) {
            PositionSnapshot.Key key = new PositionSnapshot.Key(position.symbol(), position.positionSide());
            BigDecimal before = positions.get(key).quantity();
            positions.onEvent(key, new PositionSnapshot(key, position.quantity(), position.entryPrice()), time);
            if (positions.get(key).quantity().compareTo(before) != 0) {
                fills.traded(key.symbol(), time);
                fills.expect(key.symbol(), time.minus(SAME_TRADE));
            }
        }
        change.balances().forEach(balance -> balances.onEvent(balance.asset(), balance.walletBalance(), time));
    }
}
