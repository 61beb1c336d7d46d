package io.github.binancefutures.mock.internal.history;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV file. */
final class CsvRecords implements Records {
    private static final int TELLING_LINES = 40;
    private static final String NEVER_ENDS = "A quotation mark is not closed, or the file is not a table.";

    private final Text text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long line;

    CsvRecords(Reader reader, char delimiter) throws IOException {
        text = new Text(reader);
        parser = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(text);
        records = parser.iterator();
    }

    /** Returns the separator that most lines have twice or more. A comma comes last, since numbers can hold those. */
    static char delimiterOf(String head) {
        List<String> lines = head.lines().limit(TELLING_LINES).toList();
        return Stream.of(';', '\t', '|', ',')
                .max(Comparator.comparingLong(delimiter -> lines.stream()
                        .filter(line -> line.indexOf(delimiter) != line.lastIndexOf(delimiter))
                        .count()))
                .filter(delimiter -> head.indexOf(delimiter) >= 0)
                .orElse(',');
    }

    @Override
    public String @Nullable [] next() throws IOException {
        line = parser.getCurrentLineNumber() + 1;
        text.readForRow = 0;
        try {
            return records.hasNext() ? records.next().values() : null;
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw new IllegalArgumentException(NEVER_ENDS, e);
            }
            throw e.getCause();
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    /** Blanks byte order marks, which joined files have on any line, and keeps one row from filling the memory. */
    private static final class Text extends Reader {
        private static final int LONGEST_ROW = 1 << 20;

        private final Reader in;
        private int readForRow;

        Text(Reader in) {
            this.in = in;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            for (int i = offset; i < offset + read; i++) {
                if (buffer[i] == '\uFEFF') {
                    buffer[i] = ' ';
                }
            }
            readForRow += read;
            if (readForRow > LONGEST_ROW) {
                throw new IllegalArgumentException(NEVER_ENDS);
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
