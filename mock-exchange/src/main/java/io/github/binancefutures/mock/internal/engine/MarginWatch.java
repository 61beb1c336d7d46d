package io.github.binancefutures.mock.internal.engine;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * The mark prices of one symbol at which its positions get a margin call or are liquidated. They are worked out when
 * money or a position changes, so that a move of the price costs a few comparisons.
 */
final class MarginWatch {
    /** A call comes when the maintenance margin is 80% of the margin balance. */
    private static final BigDecimal CALL_MULTIPLE = new BigDecimal("1.25");

    /** One pool, its ranges, and the extremes of the mark price since they were worked out. */
    static final class Entry {
        final MarginPool pool;
        final SafeRange solvent;
        final SafeRange comfortable;
        private BigDecimal lowest;
        private BigDecimal highest;
        private long lowestAt;
        private long highestAt;

        Entry(MarginPool pool, BigDecimal mark, long now) {
            this.pool = pool;
            solvent = pool.rangeCovering(BigDecimal.ONE).widened();
            comfortable = pool.rangeCovering(CALL_MULTIPLE).widened();
            lowest = mark;
            highest = mark;
            lowestAt = now;
            highestAt = now;
        }

        void saw(BigDecimal low, BigDecimal high, long now) {
            if (solvent.low() != null && low.compareTo(lowest) < 0) {
                lowest = low;
                lowestAt = now;
            }
            if (solvent.high() != null && high.compareTo(highest) > 0) {
                highest = high;
                highestAt = now;
            }
        }

        /** Tells the account how near it came. */
        void report() {
            Account account = pool.holding().account();
            String symbol = pool.holding().instrument().symbol();
            if (solvent.low() != null) {
                account.approached(
                        Approach.of(symbol, lowestAt, lowest, solvent.low(), lowest.subtract(solvent.low())));
            }
            if (solvent.high() != null) {
                account.approached(Approach.of(
                        symbol,
                        highestAt,
                        highest,
                        solvent.high(),
                        solvent.high().subtract(highest)));
            }
        }
    }

    private static final Entry[] NOBODY = {};

    private final Instrument instrument;
    private Entry[] entries = NOBODY;
    private long version = -1;
    private boolean spansSymbols;

    MarginWatch(Instrument instrument) {
        this.instrument = instrument;
    }

    /** Returns the pools, worked out again if the version of the accounts' money is a new one. */
    Entry[] entries(long currentVersion, long now) {
        if (version != currentVersion) {
            report();
            version = currentVersion;
            List<Entry> found = new ArrayList<>();
            for (Position position : instrument.openPositions()) {
                if (found.stream().noneMatch(entry -> entry.pool.positions().contains(position))) {
                    found.add(new Entry(
                            new MarginPool(position), instrument.prices().mark(), now));
                }
            }
            entries = found.toArray(NOBODY);
            spansSymbols = found.stream().anyMatch(entry -> entry.pool.spansSymbols());
        }
        return entries;
    }

    /** Tells whether a move of this symbol may shift the ranges of another. */
    boolean affectsOthers() {
        return spansSymbols;
    }

    /** Carries its ranges on to a new version, since its own mark price plays no part in them. */
    void keep(long newVersion) {
        version = newVersion;
    }

    void report() {
        for (Entry entry : entries) {
            entry.report();
        }
    }
}
