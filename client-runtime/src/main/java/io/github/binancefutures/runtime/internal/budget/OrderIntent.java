package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.Market;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a call does to orders, as far as the order of sending depends on it.
 *
 * @param books the groups of orders that it touches, each named by market, symbol and kind of order. A cancel-all empties one group
 * @param orders the ids that it gives to orders, or finds them by
 * @param reduces whether it can only make a position smaller
 */
public record OrderIntent(Set<String> books, Set<String> orders, boolean reduces) {
    public static final OrderIntent NONE = new OrderIntent(Set.of(), Set.of(), false);

    /** Names a book; without a symbol, the group of all such books. A cancel-all of ordinary orders leaves conditional ones alone. */
    public static String book(Market market, boolean conditional, @Nullable String symbol) {
        return market
                + (conditional ? " conditional:" : " ordinary:")
                + (symbol == null ? "" : symbol.toUpperCase(Locale.ROOT));
    }

    static String groupOf(String book) {
        return book.substring(0, book.indexOf(':') + 1);
    }
}
