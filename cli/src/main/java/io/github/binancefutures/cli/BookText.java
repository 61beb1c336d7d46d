package io.github.binancefutures.cli;

import io.github.binancefutures.book.BookView;
import io.github.binancefutures.cli.sdk.Books;
import io.github.binancefutures.cli.sdk.WireJson;
import io.github.binancefutures.model.PriceLevel;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The three forms in which a book is shown: JSON, one line, and a ladder. */
final class BookText {
    static final int LEVELS = 10;

    private static final BigDecimal LONGEST_BAR = BigDecimal.valueOf(24);

    private BookText() {}

    static String json(BookView book) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("lastUpdateId", book.lastUpdateId());
        fields.put("bidLevels", Books.knownBidLevels(book));
        fields.put("askLevels", Books.knownAskLevels(book));
        fields.put("bids", pairs(book.bids(LEVELS)));
        fields.put("asks", pairs(book.asks(LEVELS)));
        return WireJson.write(fields);
    }

    static String line(BookView book) {
        return book.symbol() + " update " + book.lastUpdateId() + " bid " + best(book.bestBid()) + " ask "
                + best(book.bestAsk()) + " spread " + plain(book.spread());
    }

    /** Asks above bids, highest price first, each with a bar for its quantity. */
    static List<String> ladder(BookView book, int levels, boolean coloured) {
        List<PriceLevel> asks = book.asks(levels);
        List<PriceLevel> bids = book.bids(levels);
        List<PriceLevel> all = Stream.concat(asks.stream(), bids.stream()).toList();
        Columns columns = new Columns(
                width(all, PriceLevel::price),
                width(all, PriceLevel::quantity),
                all.stream()
                        .map(PriceLevel::quantity)
                        .max(Comparator.naturalOrder())
                        .orElse(BigDecimal.ONE));
        List<String> lines = new ArrayList<>();
        lines.add(book.symbol() + " at update " + book.lastUpdateId());
        for (int i = asks.size() - 1; i >= 0; i--) {
            lines.add(Style.RED.on("ask" + columns.row(asks.get(i)), coloured));
        }
        lines.add(Style.FAINT.on("     mid " + plain(book.mid()) + ", spread " + plain(book.spread()), coloured));
        bids.forEach(bid -> lines.add(Style.GREEN.on("bid" + columns.row(bid), coloured)));
        return lines;
    }

    private record Columns(int priceWidth, int quantityWidth, BigDecimal largest) {
        String row(PriceLevel level) {
            int bar = largest.signum() <= 0
                    ? 0
                    : level.quantity()
                            .multiply(LONGEST_BAR)
                            .divide(largest, 0, RoundingMode.UP)
                            .intValue();
            return right(level.price(), priceWidth) + right(level.quantity(), quantityWidth) + "  "
                    + "#".repeat(Math.max(0, bar));
        }

        private static String right(BigDecimal number, int width) {
            return " ".repeat(width + 2 - number.toPlainString().length()) + number.toPlainString();
        }
    }

    private static int width(List<PriceLevel> levels, Function<PriceLevel, BigDecimal> column) {
        return levels.stream()
                .mapToInt(level -> column.apply(level).toPlainString().length())
                .max()
                .orElse(0);
    }

    private static List<List<String>> pairs(List<PriceLevel> levels) {
        return levels.stream()
                .map(level ->
                        List.of(level.price().toPlainString(), level.quantity().toPlainString()))
                .toList();
    }

    private static String best(Optional<PriceLevel> level) {
        return plain(level.map(PriceLevel::price)) + " x " + plain(level.map(PriceLevel::quantity));
    }

    private static String plain(Optional<BigDecimal> number) {
        return number.map(BigDecimal::toPlainString).orElse("-");
    }
}
