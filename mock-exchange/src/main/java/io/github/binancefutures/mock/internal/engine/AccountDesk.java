package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;

/** Changes an account's settings and moves its money. A {@link Refusal} leaves everything as it was. */
public final class AccountDesk {
    private final Exchange exchange;

    AccountDesk(Exchange exchange) {
        this.exchange = exchange;
    }

    /** Pays money in, or out if the amount is negative. */
    public void transfer(Wallet wallet, BigDecimal amount) {
        wallet.post(
                new Income(exchange.ids().transaction(), exchange.now(), "TRANSFER", "", wallet.asset(), amount, ""));
        exchange.liquidations().marginChanged();
        exchange.observer().balanceChanged(amount.signum() < 0 ? "WITHDRAW" : "DEPOSIT", wallet, amount, List.of());
    }

    /** Sets the position mode of both markets. */
    public void setHedgeMode(Account account, Market askedIn, boolean hedgeMode) {
        if (account.hedgeMode == hedgeMode) {
            throw Reject.NO_NEED_TO_CHANGE_POSITION_SIDE.in(askedIn);
        }
        if (account.holdings().stream().anyMatch(Holding::hasOpenOrders)) {
            throw Reject.POSITION_SIDE_CHANGE_EXISTS_OPEN_ORDERS.in(askedIn);
        }
        if (account.holdings().stream()
                .anyMatch(holding -> !holding.openPositions().isEmpty())) {
            throw Reject.POSITION_SIDE_CHANGE_EXISTS_QUANTITY.in(askedIn);
        }
        account.hedgeMode = hedgeMode;
    }

    /** Sets the leverage of a symbol. */
    public void setLeverage(Holding holding, long asked) {
        Instrument instrument = holding.instrument();
        Filters filters = new Filters(instrument.contract());
        filters.require(
                asked >= 1 && asked <= instrument.brackets().get(0).maxLeverage(), Reject.INVALID_LEVERAGE, asked);
        int leverage = (int) asked;
        BigDecimal exposure = holding.exposure();
        filters.require(exposure.compareTo(instrument.maxValueAt(leverage)) <= 0, Reject.MAX_LEVERAGE_RATIO);
        if (leverage < holding.leverage) {
            filters.require(
                    !holding.isolated || holding.openPositions().isEmpty(),
                    Reject.ISOLATED_LEVERAGE_REJECT_WITH_POSITION);
            BigDecimal more =
                    Money.divide(exposure, BigDecimal.valueOf(leverage)).subtract(holding.marginFor(exposure));
            filters.require(more.compareTo(holding.wallet().summary().available()) <= 0, Reject.MIN_LEVERAGE_RATIO);
        }
        holding.leverage = leverage;
        exchange.observer().leverageChanged(holding);
    }

    /** Switches a symbol between isolated and cross margin. */
    public void setIsolated(Holding holding, boolean isolated) {
        Filters filters = new Filters(holding.instrument().contract());
        filters.require(holding.isolated != isolated, Reject.NO_NEED_TO_CHANGE_MARGIN_TYPE);
        filters.require(!holding.hasOpenOrders(), Reject.MARGIN_TYPE_CHANGE_EXISTS_OPEN_ORDERS);
        filters.require(holding.openPositions().isEmpty(), Reject.MARGIN_TYPE_CHANGE_EXISTS_QUANTITY);
        holding.isolated = isolated;
        List<PositionSide> sides = holding.account().hedgeMode
                ? List.of(PositionSide.LONG, PositionSide.SHORT)
                : List.of(PositionSide.BOTH);
        exchange.observer()
                .balanceChanged(
                        "MARGIN_TYPE_CHANGE",
                        holding.wallet(),
                        ZERO,
                        sides.stream().map(holding::position).toList());
    }

    /** Moves margin to an isolated position, or from it. */
    public void moveMargin(Position position, BigDecimal amount, boolean add) {
        Holding holding = position.holding();
        Filters filters = new Filters(position.contract());
        filters.require(amount.signum() > 0, Reject.AMOUNT_MUST_BE_POSITIVE);
        filters.require(amount.stripTrailingZeros().scale() <= Money.SCALE, Reject.BAD_PRECISION);
        filters.require(
                holding.account().hedgeMode == (position.side() != PositionSide.BOTH), Reject.POSITION_SIDE_NOT_MATCH);
        filters.require(holding.isolated, Reject.ADD_ISOLATED_MARGIN_REJECT);
        filters.require(position.amount().signum() != 0, Reject.ADD_ISOLATED_MARGIN_NO_POSITION_REJECT);
        if (add) {
            filters.require(
                    amount.compareTo(holding.wallet().summary().withdrawable()) <= 0,
                    Reject.CROSS_BALANCE_INSUFFICIENT);
        } else {
            BigDecimal spare = position.isolatedWallet()
                    .add(position.unrealizedProfit().min(ZERO))
                    .subtract(position.positionMargin());
            filters.require(amount.compareTo(spare) <= 0, Reject.ISOLATED_BALANCE_INSUFFICIENT);
        }
        BigDecimal change = add ? amount : amount.negate();
        position.addIsolatedMargin(change, exchange.now());
        exchange.liquidations().marginChanged();
        holding.marginChanges().add(new MarginChange(exchange.ids().transaction(), exchange.now(), position, change));
        exchange.observer().balanceChanged("MARGIN_TRANSFER", holding.wallet(), ZERO, List.of(position));
    }
}
