package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The money that stands behind positions in one symbol, as things are: an isolated position's own, or the cross wallet
 * with what its other symbols add and need. In hedge mode, both cross sides share one pool.
 */
final class MarginPool {
    private final Holding holding;
    private final Contract contract;
    /** The positions that move with the symbol's mark price. */
    private final List<Position> own;
    /** Those, and the cross positions in other symbols. */
    private final List<Position> all;

    private final BigDecimal funds;
    private final BigDecimal othersMaintenance;

    /** Makes the pool of an open position. */
    MarginPool(Position position) {
        holding = position.holding();
        contract = position.contract();
        own = holding.isIsolated() ? List.of(position) : holding.openPositions();
        all = new ArrayList<>(own);
        BigDecimal money = holding.isIsolated()
                ? position.isolatedWallet()
                : holding.wallet().crossBalance();
        BigDecimal maintenance = ZERO;
        for (Holding other :
                holding.isIsolated() ? List.<Holding>of() : holding.wallet().crossHoldings()) {
            for (Position elsewhere : other.equals(holding) ? List.<Position>of() : other.openPositions()) {
                all.add(elsewhere);
                money = money.add(elsewhere.unrealizedProfit());
                maintenance = maintenance.add(elsewhere.maintenanceMargin());
            }
        }
        funds = money;
        othersMaintenance = maintenance;
    }

    Holding holding() {
        return holding;
    }

    /** Returns the positions that stand or fall together. */
    List<Position> positions() {
        return all;
    }

    boolean spansSymbols() {
        return all.size() > own.size();
    }

    BigDecimal liquidationPrice() {
        return rangeCovering(BigDecimal.ONE)
                .nearestTo(holding.instrument().prices().mark());
    }

    /** Returns the mark price at which the margin balance would be zero, or zero if there is none. */
    BigDecimal bankruptcyPrice() {
        return rangeCovering(ZERO).nearestTo(holding.instrument().prices().mark());
    }

    /**
     * Returns the mark prices at which the margin balance exceeds a multiple of the maintenance margin.
     *
     * <p>Let x be the value of one unit: the price, or for an inverse contract its size over the price. While each
     * position stays in one bracket, the excess is a straight line in x. The bounds are where a line crosses zero within
     * its own brackets.
     */
    SafeRange rangeCovering(BigDecimal multiple) {
        List<Bracket> brackets = holding.instrument().brackets();
        int[] tiers = new int[own.size()];
        BigDecimal leastX = null;
        BigDecimal greatestX = null;
        Boolean wasCovered = null;
        while (true) {
            BigDecimal atZero = funds.subtract(othersMaintenance.multiply(multiple));
            BigDecimal slope = ZERO;
            int first = -1;
            for (int i = 0; i < own.size(); i++) {
                Position position = own.get(i);
                Bracket bracket = brackets.get(tiers[i]);
                BigDecimal size = position.amount().abs();
                atZero = atZero.subtract(contract.gain(position.openedBy(), position.entryValue()))
                        .add(bracket.deduction().multiply(multiple));
                slope = slope.add(contract.gain(position.openedBy(), size))
                        .subtract(size.multiply(bracket.maintenanceRate()).multiply(multiple));
                if (tiers[i] < brackets.size() - 1 && (first < 0 || leavesBracketSooner(i, first, tiers))) {
                    first = i;
                }
            }
            if (wasCovered == null) {
                wasCovered = (atZero.signum() != 0 ? atZero : slope).signum() > 0;
                if (wasCovered) {
                    leastX = ZERO;
                }
            }
            // The sign of the excess where this line ends: at the next cap, or after the last one, far out.
            BigDecimal atEnd = first < 0
                    ? (slope.signum() != 0 ? slope : atZero)
                    : atZero.multiply(own.get(first).amount().abs())
                            .add(slope.multiply(BigDecimal.valueOf(
                                    brackets.get(tiers[first]).cap())));
            boolean isCovered = atEnd.signum() > 0;
            if (isCovered != wasCovered && slope.signum() != 0) {
                BigDecimal root = Money.divide(atZero.negate(), slope);
                leastX = isCovered ? root : leastX;
                greatestX = isCovered ? null : root;
            }
            wasCovered = isCovered;
            // The excess of a single position only rises or only falls, so it crosses zero once at most.
            boolean isSettled = own.size() == 1 && slope.signum() == (isCovered ? 1 : -1);
            if (first < 0 || isSettled) {
                return leastX == null ? SafeRange.NONE : inPrices(leastX, greatestX);
            }
            tiers[first]++;
        }
    }

    private boolean leavesBracketSooner(int one, int other, int[] tiers) {
        List<Bracket> brackets = holding.instrument().brackets();
        BigDecimal capOfOne = BigDecimal.valueOf(brackets.get(tiers[one]).cap());
        BigDecimal capOfOther = BigDecimal.valueOf(brackets.get(tiers[other]).cap());
        return capOfOne.multiply(own.get(other).amount().abs())
                        .compareTo(capOfOther.multiply(own.get(one).amount().abs()))
                < 0;
    }

    private SafeRange inPrices(BigDecimal leastX, @Nullable BigDecimal greatestX) {
        BigDecimal fromLeast = leastX.signum() > 0 ? contract.priceAt(leastX, BigDecimal.ONE) : null;
        BigDecimal fromGreatest = greatestX == null ? null : contract.priceAt(greatestX, BigDecimal.ONE);
        return contract.isInverse() ? new SafeRange(fromGreatest, fromLeast) : new SafeRange(fromLeast, fromGreatest);
    }
}
