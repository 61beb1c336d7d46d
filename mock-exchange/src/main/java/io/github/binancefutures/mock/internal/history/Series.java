package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All rows of one kind for one symbol, from however many files.
 *
 * @param interval of candles; null for other kinds
 * @param firstTime of the earliest row, in epoch milliseconds
 * @param firstPrice of the earliest row; null for funding rates
 * @param priceScale the most decimals that a price needs, among the first rows of the earliest file. A later price may need more
 * @param quantityScale the same for quantities
 */
public record Series(
        String symbol,
        Kind kind,
        @Nullable Interval interval,
        long firstTime,
        @Nullable BigDecimal firstPrice,
        int priceScale,
        int quantityScale) {

    /** What rows hold. Rows of the same time come in this order. */
    public enum Kind {
        FUNDING_RATES("funding rates"),
        MARK_CANDLES("mark price candles"),
        MARK_PRICES("mark prices"),
        CANDLES("candles"),
        AGGREGATE_TRADES("aggregate trades"),
        TRADES("trades"),
        BOOK("book");

        /** Those with traded prices, finest first. */
        public static final List<Kind> TRADED = List.of(TRADES, AGGREGATE_TRADES, CANDLES);

        private final String words;

        Kind(String words) {
            this.words = words;
        }

        /** Returns when a row with this stamp is played. A funding is stamped a few milliseconds late, and must come before their trades. */
        public long dueTime(long stamp) {
            return this == FUNDING_RATES ? Interval.ONE_MINUTE.floor(stamp) : stamp;
        }

        @Override
        public String toString() {
            return words;
        }
    }
}
