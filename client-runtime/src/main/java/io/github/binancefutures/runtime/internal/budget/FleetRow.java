package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.json.Json;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What one process tells the others through the store. It is stored as JSON, in version 1.
 *
 * @param beat counts the rows that it has written, so that each differs from the last
 * @param gone whether it has closed
 * @param pauses the pauses that it knows of, by scope
 */
record FleetRow(long beat, Instant writtenAt, boolean gone, List<Stake> stakes, Map<String, Instant> pauses) {
    private static final int VERSION = 1;

    /** One window of one limit. */
    record Window(String limit, long number) {
        Window(Reading reading) {
            this(reading.key(), reading.window());
        }
    }

    /**
     * A process's stake in one window.
     *
     * @param held what it has spent or may still spend without asking
     * @param need the cost of a call that has lately found no room, or 0
     * @param booked what its periodic work has yet to spend
     * @param active whether it has lately spent any
     * @param countsUntil when what it has spent stops counting
     */
    record Stake(Window window, int used, int held, int need, int booked, boolean active, Instant countsUntil) {
        Stake holding(int amount) {
            return new Stake(window, used, amount, need, booked, active, countsUntil);
        }
    }

    String toJson() {
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("v", VERSION);
        row.put("beat", beat);
        row.put("at", writtenAt.toEpochMilli());
        row.put("gone", gone);
        row.put("stakes", stakes.stream().map(FleetRow::fields).toList());
        Map<String, Object> ends = new LinkedHashMap<>();
        pauses.forEach((scope, until) -> ends.put(scope, until.toEpochMilli()));
        row.put("pauses", ends);
        return Json.write(Json.TREE, row);
    }

    /** Returns nothing for text that is not a row of this version. */
    static Optional<FleetRow> parse(String json) {
        try {
            Map<?, ?> row = (Map<?, ?>) Json.read(Json.TREE, json);
            if (number(row.get("v")) != VERSION) {
                return Optional.empty();
            }
            List<Stake> stakes = ((List<?>) Objects.requireNonNull(row.get("stakes")))
                    .stream().map(stake -> stake((Map<?, ?>) stake)).toList();
            Map<String, Instant> pauses = new TreeMap<>();
            ((Map<?, ?>) Objects.requireNonNull(row.get("pauses")))
                    .forEach((scope, until) -> pauses.put(scope.toString(), time(until)));
            return Optional.of(
                    new FleetRow(number(row.get("beat")), time(row.get("at")), flag(row.get("gone")), stakes, pauses));
        } catch (RuntimeException foreign) {
            return Optional.empty();
        }
    }

    private static Map<String, Object> fields(Stake stake) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("limit", stake.window.limit);
        fields.put("window", stake.window.number);
        fields.put("used", stake.used);
        fields.put("held", stake.held);
        fields.put("need", stake.need);
        fields.put("booked", stake.booked);
        fields.put("active", stake.active);
        fields.put("until", stake.countsUntil.toEpochMilli());
        return fields;
    }

    private static Stake stake(Map<?, ?> fields) {
        return new Stake(
                new Window(String.valueOf(fields.get("limit")), number(fields.get("window"))),
                amount(fields.get("used")),
                amount(fields.get("held")),
                amount(fields.get("need")),
                amount(fields.get("booked")),
                flag(fields.get("active")),
                time(fields.get("until")));
    }

    private static long number(@Nullable Object value) {
        return Long.parseLong(String.valueOf(value));
    }

    private static int amount(@Nullable Object value) {
        return Math.max(0, Math.toIntExact(number(value)));
    }

    private static boolean flag(@Nullable Object value) {
        return Boolean.parseBoolean(String.valueOf(value));
    }

    private static Instant time(@Nullable Object value) {
        return Instant.ofEpochMilli(number(value));
    }
}
