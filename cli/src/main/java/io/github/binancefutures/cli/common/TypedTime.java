package io.github.binancefutures.cli.common;

import io.github.binancefutures.cli.sdk.Texts;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a point in time as people type it. Without an offset it is in UTC. What could mean two things is refused. */
public final class TypedTime {
    private static final String FORMS =
            "Write a day (2026-01-31), a time (2026-01-31T12:00Z), epoch milliseconds, or an age (30min, 12h, 7d, 2w, 3mo, 1y).";
    private static final Pattern AGE = Pattern.compile("(?:now ?- ?|-)?(\\d{1,6}) ?([a-z]+)(?: ago)?");
    private static final Pattern DAY_AND_TIME = Pattern.compile(
            "(?<day>.+?)(?:t|,? )(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?"
                    + "(?: ?(?<half>[ap]m))? ?(?<zone>.*)");
    private static final Pattern ISO_BASIC =
            Pattern.compile("(\\d{8}t\\d\\d)(\\d\\d)(?:(\\d\\d)([.,]\\d+)?)?(z|[+-].+)?");
    private static final Pattern WHOLE_MONTH = Pattern.compile("(\\d{4})-(\\d\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d{1,2})[-/.](\\d{1,2})");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})[-/.](\\d{1,2})[-/.](\\d{4})");
    private static final Pattern NAMED_MONTH =
            Pattern.compile("(?:(\\d{1,2})[ -]([a-z]{3,9})|([a-z]{3,9}) (\\d{1,2})),?[ -](\\d{4})");

    private final String option;
    private final String typed;

    private TypedTime(String option, String typed) {
        this.option = option;
        this.typed = typed;
    }

    /** Returns the time that was typed for an option, with ages counted back from {@code now}, or throws a {@link UsageException}. */
    public static Instant parse(String option, String typed, Instant now) {
        TypedTime time = new TypedTime(option, typed);
        String text = typed.replaceAll("[\\h\\v\\uFEFF]+", " ").strip().toLowerCase(Locale.ROOT);
        try {
            return time.read(text, now);
        } catch (DateTimeException e) {
            throw time.refusal("is not in the calendar: " + e.getMessage() + ".");
        }
    }

    /** Tells whether a readable time means the same on any day. */
    public static boolean isFixed(String typed) {
        return parse("", typed, Instant.EPOCH).equals(parse("", typed, Instant.EPOCH.plus(365, ChronoUnit.DAYS)));
    }

    private Instant read(String text, Instant now) {
        if (text.equals("now")) {
            return now;
        }
        if (text.equals("today") || text.equals("yesterday")) {
            return now.truncatedTo(ChronoUnit.DAYS).minus(text.equals("today") ? 0 : 1, ChronoUnit.DAYS);
        }
        if (text.matches("\\d+") && !COMPACT.matcher(text).matches()) {
            return epochMillis(text);
        }
        Matcher age = AGE.matcher(text);
        if (age.matches()) {
            return now.atOffset(ZoneOffset.UTC)
                    .minus(Long.parseLong(age.group(1)), unit(age))
                    .toInstant();
        }
        Matcher month = WHOLE_MONTH.matcher(text);
        if (month.matches()) {
            return LocalDate.of(number(month, 1), number(month, 2), 1)
                    .atStartOfDay()
                    .toInstant(ZoneOffset.UTC);
        }
        Matcher both = DAY_AND_TIME.matcher(withColons(text));
        return both.matches()
                ? day(both.group("day")).atTime(timeOfDay(both)).toInstant(offset(both.group("zone")))
                : day(text).atStartOfDay().toInstant(ZoneOffset.UTC);
    }

    private static String withColons(String text) {
        Matcher basic = ISO_BASIC.matcher(text);
        return basic.matches() ? basic.replaceFirst(basic.group(3) == null ? "$1:$2$5" : "$1:$2:$3$4$5") : text;
    }

    private Instant epochMillis(String digits) {
        if (digits.equals("0") || digits.length() == 13) {
            return Instant.ofEpochMilli(Long.parseLong(digits));
        }
        throw refusal(
                digits.length() == 10
                        ? "is ambiguous: as epoch milliseconds it is in 1970, and as seconds it is "
                                + Instant.ofEpochSecond(Long.parseLong(digits)) + ". For that, write " + digits + "000."
                        : "is ambiguous: it has no unit, and epoch milliseconds have 13 digits. " + FORMS);
    }

    private ChronoUnit unit(Matcher age) {
        return switch (age.group(2)) {
            case "s", "sec", "secs", "second", "seconds" -> ChronoUnit.SECONDS;
            case "min", "mins", "minute", "minutes" -> ChronoUnit.MINUTES;
            case "h", "hr", "hrs", "hour", "hours" -> ChronoUnit.HOURS;
            case "d", "day", "days" -> ChronoUnit.DAYS;
            case "w", "week", "weeks" -> ChronoUnit.WEEKS;
            case "mo", "month", "months" -> ChronoUnit.MONTHS;
            case "y", "year", "years" -> ChronoUnit.YEARS;
            case "m" ->
                throw refusal(
                        "is ambiguous: minutes or months? Write " + age.group(1) + "min or " + age.group(1) + "mo.");
            default -> throw notATime();
        };
    }

    private LocalDate day(String text) {
        Matcher iso = (text.matches("\\d+") ? COMPACT : YEAR_FIRST).matcher(text);
        if (iso.matches()) {
            return LocalDate.of(number(iso, 1), number(iso, 2), number(iso, 3));
        }
        Matcher named = NAMED_MONTH.matcher(text);
        if (named.matches()) {
            boolean dayFirst = named.group(1) != null;
            return LocalDate.of(
                    number(named, 5), month(named.group(dayFirst ? 2 : 3)), number(named, dayFirst ? 1 : 4));
        }
        Matcher local = YEAR_LAST.matcher(text);
        if (local.matches()) {
            return yearLast(number(local, 1), number(local, 2), number(local, 3));
        }
        throw text.matches("\\d{1,2}[-/.]\\d{1,2}[-/.]\\d\\d")
                ? refusal("is ambiguous: which part is the year? Write it as in 2026-01-31.")
                : notATime();
    }

    private LocalDate yearLast(int first, int second, int year) {
        if (first != second && first <= 12 && second <= 12) {
            throw refusal("is ambiguous: day or month first? Write " + LocalDate.of(year, second, first) + " or "
                    + LocalDate.of(year, first, second) + ".");
        }
        return LocalDate.of(year, Math.min(first, second), Math.max(first, second));
    }

    private Month month(String start) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(start.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(this::notATime);
    }

    private LocalTime timeOfDay(Matcher time) {
        int hour = Integer.parseInt(time.group("hour"));
        String half = time.group("half");
        if (half != null) {
            if (hour > 12) {
                throw notATime();
            }
            hour = hour % 12 + (half.equals("pm") ? 12 : 0);
        }
        String second = time.group("second");
        String fraction = time.group("fraction");
        return LocalTime.of(
                hour,
                Integer.parseInt(time.group("minute")),
                second == null ? 0 : Integer.parseInt(second),
                fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9)));
    }

    private ZoneOffset offset(String zone) {
        String hours = zone.replaceFirst("^(z|utc|gmt)", "");
        if (hours.isEmpty()) {
            return ZoneOffset.UTC;
        }
        if (hours.matches("[+-](\\d{1,2}|\\d\\d:?\\d\\d)")) {
            return ZoneOffset.of(hours);
        }
        throw zone.matches("[a-z]{2,5}")
                ? refusal(
                        "is ambiguous: a zone's abbreviation can stand for several offsets. Write the offset, such as +02:00.")
                : notATime();
    }

    private static int number(Matcher match, int group) {
        return Integer.parseInt(match.group(group));
    }

    private UsageException notATime() {
        return refusal("is not a time. " + FORMS);
    }

    private UsageException refusal(String reason) {
        return new UsageException(option + " " + Texts.quote(typed) + " " + reason);
    }
}
