package io.github.binancefutures.cli.export;

import io.github.binancefutures.cli.sdk.HistoryDownload;
import io.github.binancefutures.cli.sdk.Texts;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes rows as RFC 4180 CSV, in columns that are named like the Java accessors. */
final class Csv implements RowFormat {
    /** Always with milliseconds, so that times sort as text. */
    private static final DateTimeFormatter TIME =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);
    /** What a spreadsheet would run, including the full-width signs that some locales take. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\h\\v]*[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20]");
    /** Semicolons and tabs too, since spreadsheets in many locales split there. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private final List<String> columns;
    private final Consumer<String> notices;
    private final Set<String> fieldsLeftOut = new HashSet<>();

    Csv(List<String> columns, Consumer<String> notices) {
        this.columns = columns;
        this.notices = notices;
    }

    @Override
    public String header() {
        return String.join(",", columns) + "\n";
    }

    @Override
    public String line(HistoryDownload.Row row) {
        for (String field : row.unknownFields()) {
            if (fieldsLeftOut.add(field)) {
                notices.accept("The exchange sent a new field, " + Texts.quote(field)
                        + ", which has no column. --json keeps it.");
            }
        }
        StringJoiner line = new StringJoiner(",", "", "\n");
        row.cells().forEach(value -> line.add(cell(value)));
        return line.toString();
    }

    private static String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        if (value instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        if (value instanceof Instant time) {
            return TIME.format(time);
        }
        if (value instanceof Number) {
            return value.toString();
        }
        return text(value.toString());
    }

    private static String text(String value) {
        String inert = FORMULA.matcher(value).lookingAt() ? "'" + value : value;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
