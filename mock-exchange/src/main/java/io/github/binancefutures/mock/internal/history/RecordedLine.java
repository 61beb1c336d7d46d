package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * One line of a recording that moves the market.
 *
 * @param time when it was received or, failing that, sent, in epoch milliseconds; zero if the line does not say
 */
public record RecordedLine(long time, List<Move> moves) {
    private static final int NEWEST_VERSION = 1;

    /**
     * Reads a line; empty if it holds nothing to play, as a gap mark, a user event or a kline does.
     *
     * @throws IllegalArgumentException with the reason, if it is not a line of a recording
     */
    public static Optional<RecordedLine> parse(String text) {
        return parse(MockJson.read(text), Moves::ofEvent);
    }

    /** Reads a line, with a choice of what a stream's name and its event amount to. */
    static Optional<RecordedLine> parse(JsonNode line, BiFunction<String, JsonNode, List<Move>> events) {
        if (!line.path("kind").isTextual()) {
            throw new IllegalArgumentException("it has no 'kind'");
        }
        if (line.path("v").asInt() > NEWEST_VERSION) {
            throw new IllegalArgumentException(
                    "it has version " + line.path("v").asInt() + ", which needs a newer mock");
        }
        String kind = line.get("kind").asText().toLowerCase(Locale.ROOT);
        String path = line.path("path").asText();
        boolean isUsefulReply = kind.equals("rest")
                && line.path("status").asInt(200) == 200
                && (path.endsWith("/depth") || path.endsWith("/exchangeInfo"));
        if (!kind.equals("stream") && !isUsefulReply) {
            return Optional.empty();
        }
        JsonNode body = bodyOf(line);
        JsonNode message = body.has("stream") && body.has("data") ? body.get("data") : body;
        List<Move> moves = isUsefulReply
                ? Moves.ofReply(line.path("query").asText(), message)
                : events.apply(line.path("stream").asText(body.path("stream").asText()), message);
        return moves.isEmpty() ? Optional.empty() : Optional.of(new RecordedLine(timeOf(line, message), moves));
    }

    private static JsonNode bodyOf(JsonNode line) {
        JsonNode body = line.path("body");
        try {
            body = body.isTextual() ? MockJson.read(body.asText()) : body;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("its 'body' is not JSON", e);
        }
        if (!body.isContainerNode()) {
            throw new IllegalArgumentException("it has no 'body' with a message in it");
        }
        return body;
    }

    private static long timeOf(JsonNode line, JsonNode message) {
        if (!line.hasNonNull("receivedAt")) {
            return (message.isArray() ? message.path(0) : message).path("E").asLong();
        }
        // A table with gaps in a column, as pandas saves it, has 200.0 for 200.
        String time = line.get("receivedAt").asText().replaceFirst("^(\\d+)\\.0+$", "$1");
        try {
            return time.matches("[0-9]{1,15}")
                    ? Long.parseLong(time)
                    : OffsetDateTime.parse(time).toInstant().toEpochMilli();
        } catch (DateTimeParseException | ArithmeticException e) {
            throw new IllegalArgumentException(
                    "its 'receivedAt' is neither epoch milliseconds nor an ISO 8601 time", e);
        }
    }
}
