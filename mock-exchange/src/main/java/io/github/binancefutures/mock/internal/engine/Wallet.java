package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;

/** An account's money in one asset of one market. */
public final class Wallet {
    /** The wallet with the positions and orders that it backs. Isolated margin is in the balance, but not the cross one. */
    public record Summary(
            BigDecimal balance,
            BigDecimal crossBalance,
            BigDecimal unrealizedProfit,
            BigDecimal crossUnrealizedProfit,
            BigDecimal positionMargin,
            BigDecimal orderMargin,
            BigDecimal maintenanceMargin,
            BigDecimal available) {

        /** Returns what can be taken out, which unrealised profit cannot. */
        public BigDecimal withdrawable() {
            return available.subtract(crossUnrealizedProfit.max(ZERO)).max(ZERO);
        }
    }

    private final Portfolio portfolio;
    private final String asset;
    private BigDecimal balance = ZERO;
    private long updateTime;

    /** When its cross positions may next get a margin call. */
    long nextMarginCall;

    Wallet(Portfolio portfolio, String asset) {
        this.portfolio = portfolio;
        this.asset = asset;
    }

    /** Returns the part of the account that it belongs to. */
    public Portfolio portfolio() {
        return portfolio;
    }

    /** Returns its asset. */
    public String asset() {
        return asset;
    }

    /** Returns the sum of all that was paid in and out. */
    public BigDecimal balance() {
        return balance;
    }

    /** Returns the balance without the margin of isolated positions. */
    public BigDecimal crossBalance() {
        BigDecimal cross = balance;
        for (Holding holding : portfolio.holdings()) {
            if (holding.isIsolated() && backs(holding)) {
                for (Position position : holding.openPositions()) {
                    cross = cross.subtract(position.isolatedWallet());
                }
            }
        }
        return cross;
    }

    /** Returns the balance with what closing all its positions at the mark price would gain. */
    public BigDecimal equity() {
        BigDecimal equity = balance;
        for (Holding holding : portfolio.holdings()) {
            for (Position position : holding.instrument().openPositions()) {
                if (position.holding().equals(holding) && backs(holding)) {
                    equity = equity.add(position.unrealizedProfit());
                }
            }
        }
        return equity;
    }

    /** Returns its holdings under cross margin. */
    List<Holding> crossHoldings() {
        return portfolio.holdings().stream()
                .filter(holding -> backs(holding) && !holding.isIsolated())
                .toList();
    }

    /** Returns when the balance last changed, or zero. */
    public long updateTime() {
        return updateTime;
    }

    /** Adds up the positions and orders that are margined in this asset. */
    public Summary summary() {
        BigDecimal profit = ZERO;
        BigDecimal crossProfit = ZERO;
        BigDecimal positionMargin = ZERO;
        BigDecimal crossPositionMargin = ZERO;
        BigDecimal orderMargin = ZERO;
        BigDecimal maintenance = ZERO;
        for (Holding holding : portfolio.holdings()) {
            for (Position position : backs(holding) ? holding.activePositions() : List.<Position>of()) {
                BigDecimal unrealized = position.unrealizedProfit();
                BigDecimal margin = position.positionMargin();
                profit = profit.add(unrealized);
                positionMargin = positionMargin.add(margin);
                orderMargin = orderMargin.add(position.orderMargin());
                maintenance = maintenance.add(position.maintenanceMargin());
                if (!holding.isIsolated()) {
                    crossProfit = crossProfit.add(unrealized);
                    crossPositionMargin = crossPositionMargin.add(margin);
                }
            }
        }
        BigDecimal cross = crossBalance();
        BigDecimal available =
                cross.add(crossProfit).subtract(crossPositionMargin).subtract(orderMargin);
        return new Summary(
                balance, cross, profit, crossProfit, positionMargin, orderMargin, maintenance, available.max(ZERO));
    }

    /** Pays in, or out if the amount is negative, and keeps the record. A payment of nothing leaves none. */
    void post(Income payment) {
        if (payment.amount().signum() != 0) {
            balance = balance.add(payment.amount());
            updateTime = payment.time();
            portfolio.income().add(payment);
        }
    }

    private boolean backs(Holding holding) {
        return holding.instrument().contract().marginAsset().equals(asset);
    }
}
