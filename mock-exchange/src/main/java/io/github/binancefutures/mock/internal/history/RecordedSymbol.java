package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Market;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a whole recording holds for one symbol. */
public final class RecordedSymbol {
    public final String name;
    public final Market market;
    private final Set<Move.BookSource> bookSources = EnumSet.noneOf(Move.BookSource.class);
    private Move.@Nullable Book firstSnapshot;
    private boolean hasAggregateTrades;
    private int priceDecimals = -1;
    private int quantityDecimals;

    public RecordedSymbol(String name) {
        this.name = name;
        // Streams about all symbols carry both markets, so only the name tells a symbol's market.
        market = name.contains("USD_") ? Market.COINM : Market.USDM;
    }

    public void note(Move move) {
        if (move instanceof Move.Book book) {
            bookSources.add(book.source());
            if (firstSnapshot == null && book.source() == Move.BookSource.SNAPSHOT) {
                firstSnapshot = book;
            }
            Stream.concat(book.bids().stream(), book.asks().stream())
                    .forEach(level -> note(level.price(), level.quantity()));
        } else if (move instanceof Move.Row it && it.row() instanceof HistoryRow.Trade trade) {
            hasAggregateTrades |= trade.kind() == Series.Kind.AGGREGATE_TRADES;
            note(trade.price(), trade.quantity());
        }
    }

    /** Returns whether a move counts, or is told again by a better stream of the same recording. */
    public boolean plays(Move move) {
        if (move instanceof Move.Book book) {
            return bookSources.stream()
                    .noneMatch(other -> other != Move.BookSource.SNAPSHOT && other.compareTo(book.source()) < 0);
        }
        return !(hasAggregateTrades && move instanceof Move.Row it && it.row().kind() == Series.Kind.TRADES);
    }

    public boolean hasBook() {
        return !bookSources.isEmpty();
    }

    Optional<Move.Book> firstSnapshot() {
        return Optional.ofNullable(firstSnapshot);
    }

    /** Returns the decimals of its finest price; eight, as a mark price has, if nothing was quoted or traded. */
    public int priceDecimals() {
        return priceDecimals < 0 ? 8 : priceDecimals;
    }

    public int quantityDecimals() {
        return quantityDecimals;
    }

    private void note(BigDecimal price, BigDecimal quantity) {
        priceDecimals =
                Math.max(priceDecimals, Math.max(0, price.stripTrailingZeros().scale()));
        quantityDecimals =
                Math.max(quantityDecimals, quantity.stripTrailingZeros().scale());
    }
}
