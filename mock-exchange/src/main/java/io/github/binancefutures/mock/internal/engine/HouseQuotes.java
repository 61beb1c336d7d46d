package io.github.binancefutures.mock.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The liquid book that a symbol has until a test sets its own: levels a tick apart that come back when taken. */
final class HouseQuotes {
    private static final int LEVELS = 100;
    private static final int LEAST_VALUE = 100_000;
    private static final int GREATEST_VALUE = 300_000;

    private final Instrument instrument;
    private final long seed;
    private final Map<Side, List<Level>> levels = new EnumMap<>(Side.class);
    /** What each level is worth in the quote currency: the bids, then the asks. */
    private int @Nullable [] values;

    private BigDecimal price = ZERO;
    private @Nullable BigDecimal centre;
    private boolean withdrawn;

    HouseQuotes(Instrument instrument, long seed) {
        this.instrument = instrument;
        this.seed = seed;
    }

    boolean isQuoting() {
        return !withdrawn;
    }

    void withdraw() {
        withdrawn = true;
        centreOn(ZERO);
    }

    /** Quotes again, once it has been given a price. */
    void restart() {
        withdrawn = false;
        centreOn(ZERO);
    }

    /** Moves the levels to both sides of the tick nearest to a price, which is itself left free. */
    void centreOn(BigDecimal newPrice) {
        price = newPrice;
        if (centre != null) {
            centre = null;
            levels.clear();
        }
    }

    BigDecimal bestPrice(Side side) {
        return centre().subtract(side.signed(instrument.contract().tick()));
    }

    List<Level> levels(Side side) {
        return price.signum() == 0 ? List.of() : levels.computeIfAbsent(side, this::layOut);
    }

    /** Returns the quantity at a price of one side, which is zero outside the levels. */
    BigDecimal quantityAt(Side side, BigDecimal levelPrice) {
        BigDecimal tick = instrument.contract().tick();
        BigDecimal distance = side.signed(bestPrice(side).subtract(levelPrice));
        if (distance.signum() < 0 || distance.compareTo(tick.multiply(BigDecimal.valueOf(LEVELS))) >= 0) {
            return ZERO;
        }
        BigDecimal depth = distance.divide(tick, 0, RoundingMode.DOWN);
        return depth.multiply(tick).compareTo(distance) == 0 ? quantityOf(firstValue(side) + depth.intValue()) : ZERO;
    }

    /** Returns the quantity of the best bid, which stands for that of any level. */
    BigDecimal usualQuantity() {
        return price.signum() == 0 ? ZERO : quantityOf(0);
    }

    /** Puts back what was taken, except where an account's order now stands in the way. */
    void refill(OrderBook book) {
        for (Side side : Side.values()) {
            for (Level level : levels(side)) {
                if (!book.isCrossedBy(side, level.price())) {
                    book.setOutside(side, level.price(), level.quantity());
                }
            }
        }
    }

    private BigDecimal centre() {
        if (centre == null) {
            centre = instrument.nearestTick(price);
        }
        return centre;
    }

    private List<Level> layOut(Side side) {
        List<Level> ladder = new ArrayList<>();
        BigDecimal step = side.signed(instrument.contract().tick());
        int firstValue = firstValue(side);
        for (BigDecimal at = bestPrice(side); ladder.size() < LEVELS && at.signum() > 0; at = at.subtract(step)) {
            ladder.add(new Level(at, quantityOf(firstValue + ladder.size())));
        }
        return ladder;
    }

    /** The asks take their values after the bids, of which a price near zero has fewer. */
    private int firstValue(Side side) {
        return side == Side.BUY
                ? 0
                : bestPrice(Side.BUY)
                        .divide(instrument.contract().tick(), 0, RoundingMode.UP)
                        .min(BigDecimal.valueOf(LEVELS))
                        .intValue();
    }

    private BigDecimal quantityOf(int level) {
        if (values == null) {
            Random sizes = new Random(seed);
            values = IntStream.range(0, 2 * LEVELS)
                    .map(unused -> sizes.nextInt(LEAST_VALUE, GREATEST_VALUE))
                    .toArray();
        }
        Contract contract = instrument.contract();
        BigDecimal lotInQuote = contract.lot().multiply(contract.isInverse() ? contract.contractSize() : centre());
        return BigDecimal.valueOf(values[level])
                .divide(lotInQuote, 0, RoundingMode.UP)
                .multiply(contract.lot());
    }
}
