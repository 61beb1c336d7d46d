package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;

/** One side of an account's stake in a symbol. Values are in the margin asset. */
public final class Position {
    private final Holding holding;
    private final PositionSide side;
    private BigDecimal amount = ZERO;
    private BigDecimal entryValue = ZERO;
    private BigDecimal realized = ZERO;
    private BigDecimal isolatedWallet = ZERO;
    /** What the open position must still earn to break even: its commissions, less the profit taken from it. */
    private BigDecimal shortfall = ZERO;

    private final Map<Side, BigDecimal> orderValue = new EnumMap<>(Side.class);
    private final Map<Side, BigDecimal> openingOrderValue = new EnumMap<>(Side.class);
    private long updateTime;

    /** When an isolated position may next get a margin call. */
    long nextMarginCall;

    Position(Holding holding, PositionSide side) {
        this.holding = holding;
        this.side = side;
    }

    /** Returns the account's settings and orders for the symbol. */
    public Holding holding() {
        return holding;
    }

    /** Returns the terms of the symbol. */
    public Contract contract() {
        return holding.instrument().contract();
    }

    /** Returns which of the symbol's positions this is. */
    public PositionSide side() {
        return side;
    }

    /** Returns its size, which is negative if it is short. */
    public BigDecimal amount() {
        return amount;
    }

    /** Returns the average price at which it was opened, or zero. */
    public BigDecimal entryPrice() {
        return contract().priceAt(entryValue, amount.abs());
    }

    /** Returns the price at which closing it would just cover the commissions paid, or zero. */
    public BigDecimal breakEvenPrice() {
        return contract().priceAt(entryValue.add(contract().gain(openedBy(), shortfall)), amount.abs());
    }

    /** Returns its value at the mark price, which is negative if it is short. */
    public BigDecimal notional() {
        return contract().value(holding.instrument().prices().mark(), amount);
    }

    /** Returns what closing it at the mark price would gain. */
    public BigDecimal unrealizedProfit() {
        return Money.round(contract().gain(openedBy(), notional().abs().subtract(entryValue)));
    }

    /** Returns all profit ever taken on this side, before commission. */
    public BigDecimal realizedProfit() {
        return realized;
    }

    /** Returns the part of the wallet that is set aside for it; zero under cross margin. */
    public BigDecimal isolatedWallet() {
        return isolatedWallet;
    }

    /** Returns the value of the open orders of one side, at their own prices. */
    public BigDecimal orderValue(Side orderSide) {
        return orderValue.getOrDefault(orderSide, ZERO);
    }

    /** Returns the margin that the position takes. */
    public BigDecimal positionMargin() {
        return Money.round(holding.marginFor(notional().abs()));
    }

    /** Returns the margin that its open orders take on top of that. */
    public BigDecimal orderMargin() {
        return Money.round(holding.marginFor(exposure().subtract(notional().abs())));
    }

    /** Returns the margin below which the exchange would liquidate it. */
    public BigDecimal maintenanceMargin() {
        BigDecimal value = notional().abs();
        Bracket bracket = holding.instrument().bracketFor(value);
        return Money.round(value.multiply(bracket.maintenanceRate()).subtract(bracket.deduction()));
    }

    /** Returns the mark price at which it would be liquidated, all else staying as it is; zero if there is none. */
    public BigDecimal liquidationPrice() {
        return amount.signum() == 0 ? ZERO : new MarginPool(this).liquidationPrice();
    }

    /** Tells whether it has a size or open orders. */
    public boolean isActive() {
        return amount.signum() != 0
                || orderValue(Side.BUY).signum() != 0
                || orderValue(Side.SELL).signum() != 0;
    }

    /** Returns when its size or margin last changed. */
    public long updateTime() {
        return updateTime;
    }

    /** Returns how much an order of this side can close. */
    BigDecimal closableBy(Side orderSide) {
        return orderSide.opposite().signed(amount).max(ZERO);
    }

    /** Returns the largest value that it would have if all open orders of one side were filled. */
    BigDecimal exposure() {
        return exposureWith(Side.BUY, ZERO);
    }

    BigDecimal exposureWith(Side orderSide, BigDecimal moreValue) {
        BigDecimal along = orderSide.signed(notional());
        BigDecimal ifSameSideFills =
                along.add(openingOrderValue.getOrDefault(orderSide, ZERO)).add(moreValue);
        BigDecimal ifOtherSideFills = along.subtract(openingOrderValue.getOrDefault(orderSide.opposite(), ZERO));
        return ifSameSideFills.abs().max(ifOtherSideFills.abs());
    }

    void addOrderValue(OrderTerms terms, BigDecimal difference) {
        orderValue.merge(terms.side(), difference, BigDecimal::add);
        if (!terms.closes()) {
            openingOrderValue.merge(terms.side(), difference, BigDecimal::add);
        }
    }

    void addIsolatedMargin(BigDecimal difference, long now) {
        isolatedWallet = isolatedWallet.add(difference);
        updateTime = now;
    }

    /** Applies a fill, which first closes what it can and then opens the rest, and returns the profit that it took. */
    BigDecimal trade(Side orderSide, BigDecimal price, BigDecimal quantity, BigDecimal commission, long now) {
        BigDecimal closed = quantity.min(closableBy(orderSide));
        BigDecimal opened = quantity.subtract(closed);
        BigDecimal profit = closed.signum() > 0 ? close(price, closed) : ZERO;
        if (opened.signum() > 0) {
            BigDecimal value = contract().value(price, opened);
            amount = amount.add(orderSide.signed(opened));
            entryValue = entryValue.add(value);
            shortfall = shortfall.add(Money.divide(commission.multiply(opened), quantity));
            if (holding.isIsolated()) {
                isolatedWallet = isolatedWallet.add(Money.round(holding.marginFor(value)));
            }
        } else if (amount.signum() != 0) {
            shortfall = shortfall.add(commission);
        }
        updateTime = now;
        return profit;
    }

    private BigDecimal close(BigDecimal price, BigDecimal quantity) {
        BigDecimal size = amount.abs();
        BigDecimal left = size.subtract(quantity);
        BigDecimal entryValueLeft = Money.divide(entryValue.multiply(left), size);
        BigDecimal rise = contract().value(price, quantity).subtract(entryValue.subtract(entryValueLeft));
        BigDecimal profit = Money.round(contract().gain(openedBy(), rise));
        amount = openedBy().signed(left);
        nextMarginCall = left.signum() == 0 ? 0 : nextMarginCall;
        entryValue = left.signum() == 0 ? ZERO : entryValueLeft;
        isolatedWallet = Money.round(Money.divide(isolatedWallet.multiply(left), size));
        shortfall = left.signum() == 0 ? ZERO : shortfall.subtract(profit);
        realized = realized.add(profit);
        return profit;
    }

    Side closedBy() {
        return openedBy().opposite();
    }

    BigDecimal entryValue() {
        return entryValue;
    }

    Side openedBy() {
        return amount.signum() < 0 ? Side.SELL : Side.BUY;
    }
}
