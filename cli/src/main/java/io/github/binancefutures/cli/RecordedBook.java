package io.github.binancefutures.cli;

import io.github.binancefutures.cli.common.UsageException;
import io.github.binancefutures.cli.sdk.Books;
import io.github.binancefutures.cli.sdk.Recording;
import io.github.binancefutures.runtime.Market;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Rebuilds a book from a file, and says which books the file holds if that one is not among them. */
final class RecordedBook {
    private static final Pattern DIFF_STREAM = Pattern.compile("(?i)([^@]+)@depth(?:@\\d+ms)?");
    private static final int MOST_NAMED = 10;

    private RecordedBook() {}

    static Books.Replayed replay(Path file, Market market, String symbol) {
        try {
            Books.Replayed result = Books.replay(file, market, symbol, RecordedBook::stopIfInterrupted);
            stopIfInterrupted();
            // A pipe cannot be read twice, and opening a named one again would wait for ever.
            if (result.book() == null && Files.isRegularFile(file)) {
                requireBook(file, name(market, symbol));
            }
            return result;
        } catch (IOException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static void requireBook(Path file, String wanted) throws IOException {
        Set<String> books = new TreeSet<>();
        try (Recording reader = new Recording(file)) {
            for (Recording.Line line = reader.next(); line != null; line = reader.next()) {
                Matcher diffs = DIFF_STREAM.matcher(line.stream());
                Market market = line.market();
                if (market != null && diffs.matches()) {
                    books.add(name(market, diffs.group(1)));
                }
            }
        }
        if (!books.isEmpty() && !books.contains(wanted)) {
            throw new UsageException(file + " has no book of " + wanted + ". It holds "
                    + books.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (books.size() > MOST_NAMED ? " and more." : "."));
        }
    }

    private static String name(Market market, String symbol) {
        return market.id() + " " + symbol.strip().toUpperCase(Locale.ROOT);
    }

    private static void stopIfInterrupted() {
        if (Thread.interrupted()) {
            throw new CancellationException("Stopped before the end of the recording.");
        }
    }
}
