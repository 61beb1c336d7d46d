package io.github.binancefutures.mock.internal.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a plain or gzipped file, or of one entry of a zip. Its first bytes tell which, never its name.
 *
 * @param entry its name in the zip, if it is in one
 */
public record HistoryFile(Path path, @Nullable String entry) {
    private static final int ZIP_MAGIC = 0x504b;
    private static final int GZIP_MAGIC = 0x1f8b;
    private static final Set<Integer> UTF_16_MARKS = Set.of(0xfeff, 0xfffe);
    private static final int BUFFER_SIZE = 1 << 15;
    private static final int HEAD_LENGTH = 1 << 16;

    /** Returns the texts in a file: its own, or those of a zip's entries. */
    static List<HistoryFile> in(Path path) {
        HistoryFile whole = new HistoryFile(path, null);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            if (firstTwoBytes(in) != ZIP_MAGIC) {
                return List.of(whole);
            }
            try (ZipFile zip = new ZipFile(path.toFile(), ISO_8859_1)) {
                if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
                    throw whole.refusal("It is a spreadsheet. Save it as CSV.");
                }
                List<HistoryFile> entries = zip.stream()
                        .map(ZipEntry::getName)
                        .filter(name -> !name.endsWith("/") && !Folders.isBeside(name))
                        .map(name -> new HistoryFile(path, name))
                        .toList();
                if (entries.isEmpty()) {
                    throw whole.refusal("The zip is empty. Download it again.");
                }
                return entries;
            }
        } catch (IOException e) {
            throw whole.unreadable(0, e);
        }
    }

    /** Opens the text, which is UTF-8 or, after a byte order mark, UTF-16. A UTF-8 mark is left in. */
    Reader open() throws IOException {
        return open(bytes -> {});
    }

    /** The same, and tells how many bytes each read takes from the file. */
    Reader open(IntConsumer bytesRead) throws IOException {
        InputStream counted = new FilterInputStream(Files.newInputStream(path)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = in.read(buffer, offset, length);
                bytesRead.accept(Math.max(0, read));
                return read;
            }
        };
        InputStream file = new BufferedInputStream(counted, BUFFER_SIZE);
        try {
            InputStream text = entry == null ? file : new BufferedInputStream(entryIn(file), BUFFER_SIZE);
            if (firstTwoBytes(text) == GZIP_MAGIC) {
                text = new BufferedInputStream(new GZIPInputStream(text, BUFFER_SIZE), BUFFER_SIZE);
            }
            return new InputStreamReader(text, UTF_16_MARKS.contains(firstTwoBytes(text)) ? UTF_16 : UTF_8);
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Returns the start of the text, from which its format is told. */
    String head() {
        char[] head = new char[HEAD_LENGTH];
        int length = 0;
        try (Reader text = open()) {
            for (int read = 0;
                    read >= 0 && length < head.length;
                    read = text.read(head, length, head.length - length)) {
                length += read;
            }
        } catch (IOException e) {
            // Reading the rows will meet the damage again, and can then name its line.
            if (length == 0) {
                throw unreadable(0, e);
            }
        }
        return new String(head, 0, length).replace("\uFEFF", "");
    }

    HistoryException refusal(String reason) {
        return refusal(0, reason, null);
    }

    /** Returns the refusal of a line, or with line 0 of the whole file. */
    HistoryException refusal(long line, String reason, @Nullable Throwable cause) {
        return new HistoryException(this + (line > 0 ? ", line " + line : "") + ": " + reason, cause);
    }

    /** Returns the refusal for what a reader threw at a line. */
    HistoryException failure(long line, Exception thrown) {
        if (thrown instanceof HistoryException refusal) {
            return refusal;
        }
        return thrown instanceof IOException e
                ? unreadable(line, e)
                : refusal(line, String.valueOf(thrown.getMessage()), thrown);
    }

    HistoryException unreadable(long line, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "There is no such file."
                : cause instanceof ZipException || cause instanceof EOFException
                        ? "The archive is damaged or cut short (" + cause.getMessage() + "). Download it again."
                        : "It cannot be read (" + cause + ").";
        return refusal(line, reason, cause);
    }

    /** Returns the path, and the entry too unless it is named like the zip, as a dump's is. */
    @Override
    public String toString() {
        String zipName = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.zip$", "");
        return entry == null || entry.startsWith(zipName + ".") ? path.toString() : path + " (" + entry + ")";
    }

    /** Unlike {@link ZipFile}, the stream checks an entry's CRC. */
    private InputStream entryIn(InputStream file) throws IOException {
        ZipInputStream zip = new ZipInputStream(file, ISO_8859_1);
        for (ZipEntry next = zip.getNextEntry(); next != null; next = zip.getNextEntry()) {
            if (next.getName().equals(entry)) {
                return zip;
            }
        }
        throw new ZipException("an entry is missing");
    }

    private static int firstTwoBytes(InputStream in) throws IOException {
        in.mark(2);
        int first = in.read();
        int second = in.read();
        in.reset();
        return first << 8 | second;
    }
}
