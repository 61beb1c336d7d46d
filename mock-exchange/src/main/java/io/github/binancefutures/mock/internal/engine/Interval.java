package io.github.binancefutures.mock.internal.engine;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Optional;

/** The length of a kline. Weeks start on Monday and months on the first, in UTC. */
public enum Interval {
    ONE_MINUTE("1m", 1),
    THREE_MINUTES("3m", 3),
    FIVE_MINUTES("5m", 5),
    FIFTEEN_MINUTES("15m", 15),
    THIRTY_MINUTES("30m", 30),
    ONE_HOUR("1h", 60),
    TWO_HOURS("2h", 2 * 60),
    FOUR_HOURS("4h", 4 * 60),
    SIX_HOURS("6h", 6 * 60),
    EIGHT_HOURS("8h", 8 * 60),
    TWELVE_HOURS("12h", 12 * 60),
    ONE_DAY("1d", 24 * 60),
    THREE_DAYS("3d", 3 * 24 * 60),
    ONE_WEEK("1w", 7 * 24 * 60),
    ONE_MONTH("1M", 31 * 24 * 60);

    private static final long FIRST_MONDAY = Duration.ofDays(4).toMillis();

    private final String wireName;
    private final long longestMillis;

    Interval(String wireName, int longestMinutes) {
        this.wireName = wireName;
        this.longestMillis = Duration.ofMinutes(longestMinutes).toMillis();
    }

    /** Finds an interval by its name on the wire, such as {@code 15m}. */
    public static Optional<Interval> named(String wireName) {
        return Arrays.stream(values())
                .filter(interval -> interval.wireName.equals(wireName))
                .findFirst();
    }

    /** Returns its name on the wire. */
    public String wireName() {
        return wireName;
    }

    /** Returns the open time of the kline that holds a time. */
    public long floor(long time) {
        if (this == ONE_MONTH) {
            LocalDate first = LocalDate.ofInstant(Instant.ofEpochMilli(time), ZoneOffset.UTC)
                    .withDayOfMonth(1);
            return Duration.ofDays(first.toEpochDay()).toMillis();
        }
        return time - Math.floorMod(this == ONE_WEEK ? time - FIRST_MONDAY : time, longestMillis);
    }

    /** Returns the open time of the kline after the one that opens at a time. */
    public long next(long openTime) {
        return this == ONE_MONTH ? floor(openTime + longestMillis) : openTime + longestMillis;
    }

    /** Returns its length; for a month, that of the longest. */
    public long longestMillis() {
        return longestMillis;
    }

    /** Tells whether each kline of the other interval is a whole number of these. */
    boolean divides(Interval other) {
        return (other == ONE_MONTH ? ONE_DAY : other).longestMillis % longestMillis == 0;
    }
}
