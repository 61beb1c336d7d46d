package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Level;
import java.util.List;

/** Something in a recording that moves the market of one symbol. */
public sealed interface Move {
    String symbol();

    /** Where the levels of a book message come from, from the most complete source to the least. */
    enum BookSource {
        SNAPSHOT,
        DIFF,
        TOP_LEVELS,
        BEST_PRICES
    }

    /** Its time is the exchange's, or zero. */
    record Book(
            String symbol,
            long time,
            BookSource source,
            long updateId,
            long previousId,
            List<Level> bids,
            List<Level> asks)
            implements Move {}

    /** A trade, a mark price or a closed candle. A time or an id that the message lacks is zero. */
    record Row(HistoryRow row) implements Move {
        @Override
        public String symbol() {
            return row.symbol();
        }
    }

    /** A symbol's entry in a recorded exchangeInfo. */
    record Listing(String symbol, JsonNode entry) implements Move {}
}
