package io.github.binancefutures.risk;

import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the price at which positions of one symbol use up their margin. Between two bounds of brackets, both the balance and the
 * maintenance margin are straight lines in the unit value, so each stretch is solved by itself.
 *
 * @param positions one, or both sides of a hedge under cross margin
 * @param funds the wallet, with the profit and less the maintenance margin of whatever else shares it
 */
record Liquidation(Instrument instrument, Brackets brackets, List<PositionSnapshot> positions, BigDecimal funds) {
    /** Returns the one nearest to the mark price, since a hedge can have two. */
    Optional<BigDecimal> price(BigDecimal mark) {
        NavigableSet<BigDecimal> bounds = new TreeSet<>(Set.of(BigDecimal.ZERO));
        for (PositionSnapshot position : positions) {
            BigDecimal size = instrument.slope(position.quantity()).abs();
            brackets.tiers().forEach(tier -> bounds.add(tier.floor().divide(size, Instrument.PRECISION)));
        }
        return bounds.stream()
                .flatMap(from -> solve(from, bounds.higher(from)).stream())
                .map(instrument::unitValue)
                .min(Comparator.comparing(price -> price.subtract(mark).abs()));
    }

    private Optional<BigDecimal> solve(BigDecimal from, @Nullable BigDecimal to) {
        BigDecimal inside = to == null ? from.add(BigDecimal.ONE) : from.add(to).divide(BigDecimal.valueOf(2));
        BigDecimal spareAtZero = funds;
        BigDecimal lossPerUnit = BigDecimal.ZERO;
        for (PositionSnapshot position : positions) {
            BigDecimal slope = instrument.slope(position.quantity());
            Brackets.Tier tier = brackets.at(slope.abs().multiply(inside));
            spareAtZero = spareAtZero
                    .add(tier.deduction())
                    .subtract(slope.multiply(instrument.unitValue(position.entryPrice())));
            lossPerUnit = lossPerUnit.add(slope.abs().multiply(tier.rate())).subtract(slope);
        }
        if (lossPerUnit.signum() == 0) {
            return Optional.empty();
        }
        return Optional.of(spareAtZero.divide(lossPerUnit, Instrument.PRECISION))
                .filter(root ->
                        root.signum() > 0 && root.compareTo(from) >= 0 && (to == null || root.compareTo(to) <= 0));
    }
}
