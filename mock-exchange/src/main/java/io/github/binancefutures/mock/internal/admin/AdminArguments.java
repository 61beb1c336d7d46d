package io.github.binancefutures.mock.internal.admin;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Candle;
import io.github.binancefutures.mock.internal.engine.Level;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.operations.Venue;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The arguments of one admin call. A number or a flag may come as text, and a name in any letter case. */
final class AdminArguments {
    private static final Pattern DECIMAL =
            Pattern.compile("[-+]?([0-9]{1,30}(\\.[0-9]{0,30})?|\\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?");
    private static final int MAX_QUOTED = 60;

    private final JsonNode json;

    AdminArguments(JsonNode json) {
        this.json = json;
    }

    /** Returns JSON as arguments: an object as it is, and an array, such as a saved reply, as {@code rows}. */
    static Optional<ObjectNode> named(JsonNode json) {
        if (json.isArray()) {
            return Optional.of(MockJson.object().set("rows", json));
        }
        return json instanceof ObjectNode object ? Optional.of(object) : Optional.empty();
    }

    boolean has(String name) {
        return json.hasNonNull(name);
    }

    JsonNode all() {
        return json;
    }

    String text(String name) {
        JsonNode value = required(name);
        if (!value.isValueNode() || value.asText().isBlank()) {
            throw wrong(name, value, "some text");
        }
        return value.asText().strip();
    }

    @Nullable
    String textOrNull(String name) {
        return has(name) ? text(name) : null;
    }

    /** Returns a symbol or an asset as the exchange writes it. */
    String upperCase(String name) {
        return text(name).toUpperCase(Locale.ROOT);
    }

    String account() {
        return has("account") ? text("account") : Venue.DEFAULT_ACCOUNT;
    }

    Market market() {
        return choice("market", Market.values());
    }

    BigDecimal decimal(String name) {
        return decimal(name, required(name));
    }

    long integer(String name) {
        return integer(name, required(name));
    }

    int smallInteger(String name) {
        long value = integer(name);
        if (value != (int) value) {
            throw wrong(name, required(name), "a smaller number");
        }
        return (int) value;
    }

    Duration millis(String name, long otherwise) {
        return Duration.ofMillis(has(name) ? integer(name) : otherwise);
    }

    boolean flag(String name, boolean otherwise) {
        if (!has(name)) {
            return otherwise;
        }
        return switch (text(name).toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw wrong(name, required(name), "true or false");
        };
    }

    /** Reads epoch milliseconds, a day, or an ISO time, which is in UTC unless it has an offset. */
    Instant time(String name) {
        String text = text(name).toUpperCase(Locale.ROOT).replace(' ', 'T');
        try {
            if (text.matches("[0-9]{9,10}(\\.[0-9]+)?")) {
                throw wrong(name, required(name), "epoch milliseconds: if this is seconds, multiply it by 1000");
            }
            if (text.matches("[0-9]{11,18}")) {
                return Instant.ofEpochMilli(Long.parseLong(text));
            }
            if (!text.contains("T")) {
                return LocalDate.parse(text).atStartOfDay(ZoneOffset.UTC).toInstant();
            }
            return OffsetDateTime.parse(
                            text.matches(".*T.*[-+Z].*")
                                    ? text.replaceFirst("([-+][0-9]{2})([0-9]{2})$", "$1:$2")
                                    : text + "Z")
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw wrong(name, required(name), "a time such as 2026-01-31T12:00:00Z, or epoch milliseconds");
        }
    }

    /** Reads a constant's name, whatever its letter case and whatever joins its words. */
    <E extends Enum<E>> E choice(String name, E[] choices) {
        String typed = text(name).replaceAll("[-_ ]", "");
        List<String> names = new ArrayList<>();
        for (E choice : choices) {
            if (choice.name().replace("_", "").equalsIgnoreCase(typed)) {
                return choice;
            }
            names.add(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        throw wrong(name, required(name), "one of " + String.join(", ", names));
    }

    List<JsonNode> list(String name) {
        if (!required(name).isArray()) {
            throw wrong(name, required(name), "a JSON array");
        }
        return required(name).valueStream().toList();
    }

    /** Reads an array of texts, or one text with commas. */
    List<String> words(String name) {
        return required(name).isArray()
                ? MockJson.texts(required(name))
                : List.of(text(name).split(",", -1));
    }

    /** Reads {@code [price, quantity]} pairs. Leaving them out means none. */
    List<Level> levels(String name) {
        List<Level> levels = new ArrayList<>();
        for (JsonNode pair : has(name) ? list(name) : List.<JsonNode>of()) {
            String where = name + "[" + levels.size() + "]";
            if (!pair.isArray() || pair.size() != 2) {
                throw wrong(where, pair, "[price, quantity]");
            }
            levels.add(new Level(decimal(where, pair.get(0)), decimal(where, pair.get(1))));
        }
        return levels;
    }

    /** Reads klines in the form in which the exchange sends them. Positions after the close may be left out. */
    List<Candle> candles(String name) {
        List<Candle> candles = new ArrayList<>();
        for (JsonNode row : list(name)) {
            String where = name + "[" + candles.size() + "]";
            if (!row.isArray() || row.size() < 5) {
                throw wrong(where, row, "[openTime, open, high, low, close, volume, ...]");
            }
            Function<Integer, BigDecimal> at =
                    position -> row.has(position) ? decimal(where, row.get(position)) : BigDecimal.ZERO;
            long trades = row.has(8) ? integer(where, row.get(8)) : 0;
            candles.add(new Candle(
                    integer(where, row.get(0)),
                    at.apply(1),
                    at.apply(2),
                    at.apply(3),
                    at.apply(4),
                    at.apply(5),
                    at.apply(7),
                    trades,
                    at.apply(9),
                    at.apply(10)));
        }
        return candles;
    }

    /** Reads an object of plain values. Leaving it out means none. */
    Map<String, String> texts(String name) {
        if (has(name) && !required(name).isObject()) {
            throw wrong(name, required(name), "a JSON object");
        }
        Map<String, String> texts = new LinkedHashMap<>();
        json.path(name).forEachEntry((key, value) -> texts.put(key, value.asText()));
        return texts;
    }

    private JsonNode required(String name) {
        if (!has(name)) {
            throw new IllegalArgumentException("The argument '" + name + "' is missing.");
        }
        return json.get(name);
    }

    private static BigDecimal decimal(String name, JsonNode value) {
        String text = value.asText().strip();
        if (!DECIMAL.matcher(text).matches()) {
            throw wrong(name, value, "a number such as 64000.5");
        }
        BigDecimal number = new BigDecimal(text);
        return number.scale() < 0 ? number.setScale(0) : number;
    }

    private static long integer(String name, JsonNode value) {
        try {
            return decimal(name, value).longValueExact();
        } catch (ArithmeticException | IllegalArgumentException e) {
            throw wrong(name, value, "a whole number");
        }
    }

    private static IllegalArgumentException wrong(String name, JsonNode value, String wanted) {
        String shown = value.toString();
        return new IllegalArgumentException(
                "'" + name + "' is " + (shown.length() > MAX_QUOTED ? shown.substring(0, MAX_QUOTED) + "..." : shown)
                        + ". Give " + wanted + ".");
    }
}
