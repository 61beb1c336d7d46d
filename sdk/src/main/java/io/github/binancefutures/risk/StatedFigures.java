package io.github.binancefutures.risk;

import io.github.binancefutures.model.AccountAsset;
import io.github.binancefutures.model.AccountPosition;
import io.github.binancefutures.model.AccountUpdate;
import io.github.binancefutures.model.Balance;
import io.github.binancefutures.model.BalanceChange;
import io.github.binancefutures.model.MarginType;
import io.github.binancefutures.model.Position;
import io.github.binancefutures.model.PositionChange;
import io.github.binancefutures.runtime.internal.model.Model;
import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the exchange says of margins, beyond the tracker's positions and wallets. The account's lock guards it. */
final class StatedFigures {
    /** Longer than a reply may be under way. A row that seems older than an event is believed after this time. */
    private static final Duration ROW_DELAY = Duration.ofSeconds(20);
    /** Differences below this share, or of a few last digits, are rounding. */
    private static final BigDecimal TOLERANCE = new BigDecimal("0.0001");

    private static final BigDecimal LAST_DIGITS = new BigDecimal("0.00000005");

    private record Dated(@Nullable BigDecimal value, Instant eventTime) {}

    private record Maintenance(BigDecimal quantity, BigDecimal value, BigDecimal margin) {}

    private final InstantSource clock;
    /** By position, its isolated wallet or null; and by asset, the part of the wallet that is not the cross wallet. */
    private final Map<Object, Dated> margins = new HashMap<>();

    private final Map<PositionSnapshot.Key, Maintenance> maintenance = new HashMap<>();

    StatedFigures(InstantSource clock) {
        this.clock = clock;
    }

    boolean knows(PositionSnapshot position) {
        return margins.containsKey(position.key());
    }

    /** Returns null under cross margin. */
    @Nullable
    BigDecimal isolatedWallet(PositionSnapshot position) {
        Dated known = margins.get(position.key());
        return known == null ? null : known.value();
    }

    BigDecimal outsideCrossWallet(String asset) {
        Dated known = margins.get(asset);
        return known == null || known.value() == null ? BigDecimal.ZERO : known.value();
    }

    /** Returns by how much the exchange's last word on this position's maintenance margin was above the brackets. */
    BigDecimal correction(PositionSnapshot position, Brackets brackets) {
        Maintenance stated = maintenance.get(position.key());
        if (stated == null || stated.quantity().compareTo(position.quantity()) != 0) {
            return BigDecimal.ZERO;
        }
        BigDecimal difference = stated.margin().subtract(brackets.maintenance(stated.value()));
        return difference.abs().compareTo(stated.margin().multiply(TOLERANCE).add(LAST_DIGITS)) > 0
                ? difference
                : BigDecimal.ZERO;
    }

    void onEvent(AccountUpdate update) {
        Instant time = update.transactionTime().orElseGet(update::eventTime);
        for (PositionChange change : update.change().positions().orElse(List.of())) {
            hear(
                    new PositionSnapshot.Key(change.symbol(), change.positionSide()),
                    change.marginType().equals(MarginType.ISOLATED) ? change.isolatedWalletBalance() : null,
                    time);
        }
        for (BalanceChange change : update.change().balances()) {
            hear(change.asset(), change.walletBalance().subtract(change.crossWalletBalance()), time);
        }
    }

    void onRow(Model row) {
        if (row instanceof Balance balance) {
            read(balance.asset(), balance.walletBalance().subtract(balance.crossWalletBalance()), balance.updateTime());
        } else if (row instanceof AccountAsset asset) {
            read(asset.asset(), asset.walletBalance().subtract(asset.crossWalletBalance()), asset.updateTime());
        } else if (row instanceof Position position && position.quantity().signum() != 0) {
            onPosition(position);
        } else if (row instanceof AccountPosition position
                && position.quantity().signum() != 0) {
            PositionSnapshot.Key key = new PositionSnapshot.Key(position.symbol(), position.positionSide());
            position.isolatedWalletBalance()
                    .ifPresent(wallet -> read(
                            key,
                            position.isolated().orElse(wallet.signum() != 0) ? wallet : null,
                            position.updateTime()));
            state(
                    key,
                    position.quantity(),
                    position.baseNotional().or(position::notional),
                    Optional.of(position.maintenanceMargin()));
        }
    }

    private void onPosition(Position row) {
        PositionSnapshot.Key key = new PositionSnapshot.Key(row.symbol(), row.positionSide());
        // The newest form of the row does not name its margin type.
        boolean isolated = row.marginType()
                .map(MarginType.ISOLATED::equals)
                .or(row::isolated)
                .orElseGet(() -> row.isolatedWalletBalance()
                                .orElseGet(row::isolatedMargin)
                                .signum()
                        != 0);
        read(
                key,
                isolated
                        ? row.isolatedWalletBalance()
                                .orElseGet(() -> row.isolatedMargin().subtract(row.unrealizedProfit()))
                        : null,
                row.updateTime());
        state(key, row.quantity(), row.baseNotional().or(row::notional), row.maintenanceMargin());
    }

    private void state(
            PositionSnapshot.Key key, BigDecimal quantity, Optional<BigDecimal> value, Optional<BigDecimal> margin) {
        if (value.isPresent() && margin.isPresent()) {
            maintenance.put(key, new Maintenance(quantity, value.get().abs(), margin.get()));
        }
    }

    private void hear(Object subject, @Nullable BigDecimal value, Instant time) {
        margins.merge(
                subject, new Dated(value, time), (known, next) -> time.isBefore(known.eventTime()) ? known : next);
    }

    private void read(Object subject, @Nullable BigDecimal value, Optional<Instant> updated) {
        Dated known = margins.get(subject);
        Instant heard = known == null ? Instant.EPOCH : known.eventTime();
        if (updated.filter(heard::isBefore).isPresent() || heard.plus(ROW_DELAY).isBefore(clock.instant())) {
            margins.put(subject, new Dated(value, heard));
        }
    }
}
