package io.github.binancefutures.mock.internal.history;

import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Level;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sums rows, or the series of several files, up to one {@link Series} for each symbol, kind and interval. */
final class SeriesTally {
    /** What tells one series from another. */
    record Key(String symbol, Series.Kind kind, @Nullable Interval interval) {
        static Key of(HistoryRow row) {
            return new Key(
                    row.symbol(), row.kind(), row instanceof HistoryRow.Candle candle ? candle.interval() : null);
        }

        @Override
        public String toString() {
            return symbol + " " + (interval == null ? "" : interval.wireName() + " ") + kind;
        }
    }

    private final Map<Key, Series> found = new HashMap<>();

    void add(HistoryRow row) {
        List<BigDecimal> prices = new ArrayList<>();
        List<BigDecimal> quantities = new ArrayList<>();
        if (row instanceof HistoryRow.Candle candle) {
            prices.addAll(List.of(candle.open(), candle.high(), candle.low(), candle.close()));
            Stream.ofNullable(candle.volume()).forEach(quantities::add);
        } else if (row instanceof HistoryRow.Trade trade) {
            prices.add(trade.price());
            quantities.add(trade.quantity());
        } else if (row instanceof HistoryRow.MarkPrice mark) {
            prices.add(mark.price());
        } else if (row instanceof HistoryRow.Book book) {
            for (List<Level> side : List.of(book.bids(), book.asks())) {
                side.forEach(level -> prices.add(level.price()));
                side.forEach(level -> quantities.add(level.quantity()));
            }
        }
        Key key = Key.of(row);
        BigDecimal first = prices.isEmpty() ? null : prices.get(0);
        Series part = new Series(
                key.symbol(), key.kind(), key.interval(), row.time(), first, scale(prices), scale(quantities));
        found.merge(key, part, (one, other) -> {
            Series earlier = other.firstTime() < one.firstTime() ? other : one;
            Series later = other.firstTime() < one.firstTime() ? one : other;
            return new Series(
                    one.symbol(),
                    one.kind(),
                    one.interval(),
                    earlier.firstTime(),
                    earlier.firstPrice() == null ? later.firstPrice() : earlier.firstPrice(),
                    Math.max(one.priceScale(), other.priceScale()),
                    Math.max(one.quantityScale(), other.quantityScale()));
        });
    }

    /** Only the earliest file counts, so that a bot cannot learn from its filters what later ones hold. */
    void add(Series ofFile) {
        found.merge(
                new Key(ofFile.symbol(), ofFile.kind(), ofFile.interval()),
                ofFile,
                (one, other) -> other.firstTime() < one.firstTime() ? other : one);
    }

    /** Returns the series by symbol, kind and interval. */
    List<Series> series() {
        return found.values().stream()
                .sorted(Comparator.comparing(Series::symbol)
                        .thenComparing(Series::kind)
                        .thenComparing(Series::interval, Comparator.nullsFirst(Comparator.naturalOrder())))
                .toList();
    }

    private static int scale(List<BigDecimal> values) {
        int scale = 0;
        for (BigDecimal value : values) {
            scale = Math.max(scale, value.stripTrailingZeros().scale());
        }
        return scale;
    }
}
