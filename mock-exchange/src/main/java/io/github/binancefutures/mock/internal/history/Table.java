package io.github.binancefutures.mock.internal.history;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Steps through the data rows of a CSV or JSON table, past titles, headers, comments and blank rows, and reads their
 * cells by meaning. A bad cell is an {@link IllegalArgumentException} with the reason.
 */
final class Table implements Closeable {
    /** In place of a delimiter, for a table in JSON. */
    static final char JSON = '[';

    private static final int MAX_TITLE_ROWS = 30;
    private static final int LONGEST_QUOTE = 40;
    private static final Pattern NOT_DATA = Pattern.compile("(?is)#.*|//.*|```.*|(grand )?totals?:?");
    private static final String ADVICE =
            "A header such as time,open,high,low,close,volume would say what the columns are.";
    private static final String UNKNOWN =
            "It is not a table of candles, trades or funding rates, nor a recording. " + ADVICE;

    private final Records records;
    private final Numbers numbers;
    private @Nullable Layout layout;
    private String[] cells = {};
    private boolean isAfterHeader;

    Table(Reader text, char delimiter, Numbers numbers) throws IOException {
        try {
            records = delimiter == JSON ? new JsonRecords(text) : new CsvRecords(text, delimiter);
        } catch (IOException e) {
            text.close();
            throw e;
        }
        this.numbers = numbers;
    }

    /** Moves to the next data row, and returns false at the end. */
    boolean next() throws IOException {
        int titleRows = 0;
        for (String[] row = records.next(); row != null; row = records.next()) {
            if (isData(row)) {
                cells = row;
                isAfterHeader = false;
                checkWidth();
                return true;
            }
            if (layout == null && !isBlank(row) && ++titleRows > MAX_TITLE_ROWS) {
                break;
            }
        }
        if (layout == null && titleRows > 0) {
            throw new IllegalArgumentException(UNKNOWN);
        }
        return false;
    }

    Layout layout() {
        if (layout == null) {
            throw new IllegalStateException("No row has been read");
        }
        return layout;
    }

    long line() {
        return records.line();
    }

    /** Returns a cell, which is empty if the table has no such column. */
    String text(Column column) {
        int position = layout().position(column);
        return position < 0 ? "" : cells[position];
    }

    long time(Column column) {
        try {
            return Times.parse(text(column));
        } catch (IllegalArgumentException e) {
            throw bad(column, e.getMessage());
        }
    }

    long whole(Column column) {
        try {
            return numbers.whole(text(column));
        } catch (IllegalArgumentException e) {
            throw bad(column, e.getMessage());
        }
    }

    BigDecimal decimal(Column column) {
        try {
            return numbers.decimal(text(column));
        } catch (IllegalArgumentException e) {
            throw bad(column, e.getMessage());
        }
    }

    boolean flag(Column column) {
        String text = text(column);
        boolean isTrue = text.equalsIgnoreCase("true") || text.equals("1");
        if (!isTrue && !text.equalsIgnoreCase("false") && !text.equals("0")) {
            throw bad(column, "is neither true nor false.");
        }
        return isTrue;
    }

    IllegalArgumentException bad(Column column, @Nullable String reason) {
        String text = text(column);
        return new IllegalArgumentException("The " + column
                + (text.isEmpty() ? " is empty." : " " + quoted(text) + " " + reason) + " Mend or remove the row.");
    }

    @Override
    public void close() throws IOException {
        records.close();
    }

    private boolean isData(String[] row) {
        if (layout != null && row.length > 0 && startsWithDigit(row[0])) {
            return true;
        }
        if (isBlank(row) || NOT_DATA.matcher(row[0]).matches()) {
            return false;
        }
        // Files that were joined bring their headers along.
        Optional<Layout> header = Layout.ofHeader(row);
        if (header.isPresent()) {
            layout = header.get();
            isAfterHeader = true;
            return false;
        }
        long numbersInRow = Arrays.stream(row).filter(Table::startsWithDigit).count();
        if (layout != null) {
            boolean isUnitsRow = isAfterHeader && numbersInRow == 0;
            isAfterHeader = false;
            return !isUnitsRow;
        }
        Optional<String> lack = Layout.lackOf(row);
        layout = Layout.ofRow(row).orElse(null);
        if (layout == null && (lack.isPresent() || numbersInRow > 2)) {
            throw new IllegalArgumentException(lack.orElse(
                    "The row " + quoted(String.join(",", row)) + " has a bad value, or no known form. " + ADVICE));
        }
        return layout != null;
    }

    private void checkWidth() {
        int width = layout().width();
        if (cells.length == width) {
            return;
        }
        boolean fits = cells.length > width
                ? isBlank(Arrays.copyOfRange(cells, width, cells.length))
                : Arrays.stream(Column.values()).allMatch(column -> layout().position(column) < cells.length);
        if (!fits) {
            throw new IllegalArgumentException("The row has " + cells.length + " values, and the table has " + width
                    + " columns. " + (cells.length < width ? "Is the file cut short?" : "Mend or remove the row."));
        }
    }

    private static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{C}", "?") + "'";
    }

    private static boolean isBlank(String[] row) {
        return Arrays.stream(row).allMatch(String::isBlank);
    }

    private static boolean startsWithDigit(String cell) {
        return !cell.isEmpty() && cell.charAt(0) >= '0' && cell.charAt(0) <= '9';
    }
}
