package io.github.binancefutures.mock.internal.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Interval;
import io.github.binancefutures.mock.internal.engine.Level;
import java.math.BigDecimal;
import java.net.URLDecoder;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the exchange's messages as moves. A malformed one is an {@link IllegalArgumentException} with the reason. */
final class Moves {
    private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,18}(\\.[0-9]{1,18})?");
    private static final Pattern SYMBOL_IN_QUERY = Pattern.compile("(?:^|&)symbol=([^&]+)");
    private static final Pattern PARTIAL_DEPTH = Pattern.compile("@depth[0-9]");

    private Moves() {}

    /** Reads a depth snapshot or an exchangeInfo. */
    static List<Move> ofReply(String query, JsonNode reply) {
        if (reply.has("symbols")) {
            return reply.get("symbols")
                    .valueStream()
                    .<Move>map(entry -> new Move.Listing(entry.path("symbol").asText(), entry))
                    .toList();
        }
        Matcher asked = SYMBOL_IN_QUERY.matcher(query);
        String symbol = symbol(
                asked.find()
                        ? URLDecoder.decode(asked.group(1), UTF_8)
                        : reply.path("symbol").asText());
        return List.of(new Move.Book(
                symbol,
                reply.path("E").asLong(),
                Move.BookSource.SNAPSHOT,
                id(reply, "lastUpdateId"),
                0,
                levels(reply, "bids"),
                levels(reply, "asks")));
    }

    static List<Move> ofEvent(String stream, JsonNode event) {
        if (event.isArray()) {
            return event.valueStream()
                    .flatMap(item -> ofEvent(stream, item).stream())
                    .toList();
        }
        // The oldest book tickers have no type.
        return switch (event.path("e").asText(event.has("B") && event.has("u") ? "bookTicker" : "")) {
            case "depthUpdate" ->
                List.of(new Move.Book(
                        symbol(event),
                        event.path("E").asLong(),
                        PARTIAL_DEPTH.matcher(stream).find() ? Move.BookSource.TOP_LEVELS : Move.BookSource.DIFF,
                        id(event, "u"),
                        event.path("pu").asLong(),
                        levels(event, "b"),
                        levels(event, "a")));
            case "bookTicker" ->
                List.of(new Move.Book(
                        symbol(event),
                        event.path("E").asLong(),
                        Move.BookSource.BEST_PRICES,
                        id(event, "u"),
                        0,
                        best(event, "b", "B"),
                        best(event, "a", "A")));
            case "aggTrade" -> trade(event, true);
            case "trade" -> trade(event, false);
            case "markPriceUpdate" -> mark(event);
            default -> List.of();
        };
    }

    /** Reads the event that closes a candle, and no other. */
    static List<Move> ofClosedCandle(JsonNode event) {
        JsonNode candle = event.path("k");
        Optional<Interval> interval = Interval.named(candle.path("i").asText());
        if (!event.path("e").asText().equals("kline") || !candle.path("x").asBoolean() || interval.isEmpty()) {
            return List.of();
        }
        return List.of(new Move.Row(new HistoryRow.Candle(
                symbol(event),
                candle.path("t").asLong(),
                Series.Kind.CANDLES,
                interval.get(),
                amount(candle.path("o"), "o"),
                amount(candle.path("h"), "h"),
                amount(candle.path("l"), "l"),
                amount(candle.path("c"), "c"),
                optional(candle, "v").orElse(null),
                optional(candle, "q").orElse(null),
                candle.path("n").asLong(-1),
                optional(candle, "V").orElse(null),
                optional(candle, "Q").orElse(null))));
    }

    /** Trades of the insurance fund and of auto-deleveraging do not happen in the book, so they fill no order. */
    private static List<Move> trade(JsonNode event, boolean aggregate) {
        BigDecimal price = amount(event.path("p"), "p");
        BigDecimal quantity = amount(event.path("q"), "q");
        boolean inBook =
                !Set.of("INSURANCE_FUND", "ADL", "NA").contains(event.path("X").asText());
        long id = event.path(aggregate ? "a" : "t").asLong();
        return inBook && price.signum() > 0 && quantity.signum() > 0
                ? List.of(new Move.Row(new HistoryRow.Trade(
                        symbol(event),
                        event.path("T").asLong(event.path("E").asLong()),
                        aggregate ? Series.Kind.AGGREGATE_TRADES : Series.Kind.TRADES,
                        id,
                        price,
                        quantity,
                        event.path("f").asLong(id),
                        event.path("l").asLong(id),
                        event.path("m").asBoolean())))
                : List.of();
    }

    private static List<Move> mark(JsonNode event) {
        BigDecimal price = amount(event.path("p"), "p");
        Optional<BigDecimal> index = optional(event, "i").filter(value -> value.signum() > 0);
        return price.signum() > 0
                ? List.of(new Move.Row(new HistoryRow.MarkPrice(
                        symbol(event),
                        event.path("E").asLong(),
                        price,
                        index.orElse(null),
                        optional(event, "r").orElse(null))))
                : List.of();
    }

    private static List<Level> levels(JsonNode message, String key) {
        if (!message.path(key).isArray()) {
            throw new IllegalArgumentException("'" + key + "' is not a list of levels");
        }
        return priced(message.get(key)
                .valueStream()
                .map(level -> new Level(amount(level.path(0), key), amount(level.path(1), key))));
    }

    private static List<Level> best(JsonNode event, String priceKey, String quantityKey) {
        return priced(Stream.of(
                new Level(amount(event.path(priceKey), priceKey), amount(event.path(quantityKey), quantityKey))));
    }

    private static List<Level> priced(Stream<Level> levels) {
        return levels.filter(level -> level.price().signum() > 0).toList();
    }

    private static Optional<BigDecimal> optional(JsonNode event, String key) {
        return event.path(key).asText("").isEmpty() ? Optional.empty() : Optional.of(decimal(event.get(key), key));
    }

    private static BigDecimal amount(JsonNode value, String key) {
        BigDecimal amount = decimal(value, key);
        if (amount.signum() < 0) {
            throw new IllegalArgumentException("'" + key + "' holds a negative amount");
        }
        return amount;
    }

    private static BigDecimal decimal(JsonNode value, String key) {
        String text = value.isNumber() ? value.decimalValue().toPlainString() : value.asText();
        if (!DECIMAL.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + key + "' does not hold a plain decimal of up to 18 + 18 digits");
        }
        return new BigDecimal(text);
    }

    private static long id(JsonNode message, String key) {
        long id = message.path(key).asLong(-1);
        if (id < 0) {
            throw new IllegalArgumentException("'" + key + "' is not an update id");
        }
        return id;
    }

    private static String symbol(JsonNode event) {
        return symbol(event.path("s").asText());
    }

    private static String symbol(String text) {
        if (!Symbols.isName(text)) {
            throw new IllegalArgumentException("it names no symbol");
        }
        return text.toUpperCase(Locale.ROOT);
    }
}
