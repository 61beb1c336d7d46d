package io.github.binancefutures.mock.internal.history;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a recording. */
public final class RecordingFile implements Closeable {
    /** As in the client: many times the longest real line, which is an exchangeInfo of about one million characters. */
    static final int MAX_LINE_LENGTH = 12 << 20;

    private static final char BYTE_ORDER_MARK = 0xfeff;

    private final Reader reader;
    private final char[] buffer = new char[8192];
    private int position;
    private int end;
    private int lineNumber;

    public RecordingFile(HistoryFile file) throws IOException {
        this(file.open());
    }

    RecordingFile(Reader text) {
        reader = text;
    }

    /** Returns the next line that is not blank, a comment or a code fence, or null at the end. */
    public @Nullable String nextLine() throws IOException {
        StringBuilder line = new StringBuilder();
        while (hasMore()) {
            lineNumber++;
            line.setLength(0);
            readLine(line);
            String text = line.toString().strip();
            if (!text.isEmpty() && !text.startsWith("//") && !text.startsWith("```")) {
                return text;
            }
        }
        return null;
    }

    /** Returns the number of the line that was read last, counting from 1. */
    public int lineNumber() {
        return lineNumber;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private void readLine(StringBuilder line) throws IOException {
        while (hasMore()) {
            char next = buffer[position++];
            if (next == '\r' && hasMore() && buffer[position] == '\n') {
                position++;
            }
            if (next == '\r' || next == '\n') {
                return;
            }
            if (line.length() == MAX_LINE_LENGTH) {
                throw new IOException("the line is longer than " + MAX_LINE_LENGTH + " characters");
            }
            // Files that were joined can have a mark at the start of any line.
            if (next != BYTE_ORDER_MARK || !line.isEmpty()) {
                line.append(next);
            }
        }
    }

    private boolean hasMore() throws IOException {
        if (position == end) {
            position = 0;
            end = Math.max(0, reader.read(buffer));
        }
        return position < end;
    }
}
