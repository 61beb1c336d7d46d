package io.github.binancefutures.mock.internal.market;

import io.github.binancefutures.mock.internal.engine.Contract;
import java.math.BigDecimal;
import java.time.Duration;

/** Turns the floating-point figures of a random walk into one symbol's prices and quantities. */
final class RandomTrades {
    static final double USUAL_VOLATILITY = 0.6;
    /** What trades in a millisecond, in the quote currency. */
    static final double VALUE_PER_MILLI = 50;

    private static final double YEAR_MILLIS = Duration.ofDays(365).toMillis();
    private static final double MOST_STEPS = 1e15;
    private static final double LOG_MOST_STEPS = StrictMath.log(MOST_STEPS);

    private final Contract contract;
    private final double tick;
    private final double logTick;
    private final double lot;
    private final double contractSize;

    RandomTrades(Contract contract) {
        this.contract = contract;
        tick = contract.tick().doubleValue();
        logTick = StrictMath.log(tick);
        lot = contract.lot().doubleValue();
        contractSize = contract.contractSize().doubleValue();
    }

    /** Returns the standard deviation of the logarithm of the price over a time, at a yearly volatility. */
    static double deviation(double volatility, long millis) {
        return volatility * Math.sqrt(millis / YEAR_MILLIS);
    }

    /** Keeps the logarithm of a price where prices can be written: from one tick up. */
    double bounded(double logPrice) {
        return Math.max(logTick, Math.min(logTick + LOG_MOST_STEPS, logPrice));
    }

    BigDecimal price(double price) {
        return contract.scalePrice(contract.tick().multiply(steps(price / tick)));
    }

    /** Returns the quantity that has a value in the quote currency. */
    BigDecimal quantity(double value, double price) {
        return contract.scaleQuantity(
                contract.lot().multiply(steps(value / (contract.isInverse() ? contractSize : price) / lot)));
    }

    private static BigDecimal steps(double count) {
        return BigDecimal.valueOf(Math.max(1, Math.round(Math.min(MOST_STEPS, count))));
    }
}
