package io.github.binancefutures.mock.internal.history;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of history files as epoch milliseconds. A time without an offset is in UTC. */
final class Times {
    /** From 2001 to 2286, epoch seconds have ten digits, and each finer unit three more. */
    private static final long SMALLEST_SECONDS = 1_000_000_000L;

    /** What a spreadsheet keeps of a long number when it saves it as shown. */
    private static final int SPREADSHEET_DIGITS = 6;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,19}(?:[.,]\\d{1,18})?(?:[eE]\\+?\\d\\d?)?");
    private static final Pattern EPOCH =
            Pattern.compile("1\\d{9}(?:\\d{3}){0,3}(?:[.,]0+)?|1[.,]\\d+[eE]\\+?(?:0?9|12|15|18)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)"
            + "(?:[Tt ](\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?)? ?(?:Z|z|UTC|GMT)?([+-][\\d:]{1,5})?");

    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}(?:[,.'\\h]\\d{3}){3,6}");

    private Times() {}

    static boolean looksLikeOne(String text) {
        return EPOCH.matcher(ungrouped(text)).matches()
                || YEAR_FIRST.matcher(text).matches();
    }

    /** Reads epoch seconds, milliseconds, microseconds or nanoseconds, or a date that starts with the year. */
    static long parse(String text) {
        long digits = Numbers.plainWhole(text);
        if (digits >= 0) {
            return fromEpoch(digits);
        }
        Matcher date = YEAR_FIRST.matcher(text);
        try {
            if (date.matches()) {
                return fromDate(date);
            }
            if (NUMBER.matcher(ungrouped(text)).matches()) {
                return fromDecimal(ungrouped(text));
            }
        } catch (DateTimeException | ArithmeticException e) {
            throw new IllegalArgumentException("is not in the calendar.", e);
        }
        throw new IllegalArgumentException(
                text.matches("\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d.*")
                        ? "does not start with the year, so day and month could be mixed up. Write it as 2026-01-31T12:00Z."
                        : "is neither an epoch time nor one like 2026-01-31T12:00Z.");
    }

    private static String ungrouped(String text) {
        return GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
    }

    private static long fromEpoch(long number) {
        if (number >= SMALLEST_SECONDS && number < 10 * SMALLEST_SECONDS) {
            return number * 1000;
        }
        for (long millis = number; millis >= 1000 * SMALLEST_SECONDS; millis /= 1000) {
            if (millis < 10_000 * SMALLEST_SECONDS) {
                return millis;
            }
        }
        throw new IllegalArgumentException("is no time since 2001 in epoch seconds, milliseconds or microseconds.");
    }

    private static long fromDecimal(String text) {
        BigDecimal number = new BigDecimal(text.replace(',', '.'));
        if (text.toUpperCase(Locale.ROOT).contains("E") && number.precision() <= SPREADSHEET_DIGITS) {
            throw new IllegalArgumentException(
                    "has lost its last digits, as when a spreadsheet saves it. Use the file as it was downloaded.");
        }
        boolean isSeconds = number.compareTo(BigDecimal.valueOf(10 * SMALLEST_SECONDS)) < 0;
        return fromEpoch(number.movePointRight(isSeconds ? 3 : 0).toBigInteger().longValueExact());
    }

    private static long fromDate(Matcher date) {
        String fraction = date.group(7);
        int nanos = fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9));
        return LocalDate.of(part(date, 1), part(date, 2), part(date, 3))
                .atTime(LocalTime.of(part(date, 4), part(date, 5), part(date, 6), nanos))
                .toInstant(date.group(8) == null ? ZoneOffset.UTC : ZoneOffset.of(date.group(8)))
                .toEpochMilli();
    }

    private static int part(Matcher date, int group) {
        return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
    }
}
