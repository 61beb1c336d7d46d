package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.book.BookView;
import io.github.binancefutures.book.internal.BookReplay;
import io.github.binancefutures.book.internal.BookState;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.stream.StreamSpec;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the command line needs of order books beyond their API. */
public final class Books {
    /** The book at the end of a recording, if it was in sync there, and what went wrong on the way. */
    public record Replayed(@Nullable BookView book, List<String> problems) {}

    private Books() {}

    /** Throws an {@link IllegalArgumentException} if no stream could be named for this symbol. */
    public static String checkSymbol(String symbol) {
        return StreamSpec.lowerCase("symbol", symbol);
    }

    public static Replayed replay(Path file, Market market, String symbol, Runnable afterEachChange)
            throws IOException {
        BookReplay.Result result = BookReplay.run(file, market, symbol, book -> afterEachChange.run());
        return new Replayed(result.book(), result.problems());
    }

    /** Counts all bid levels that a book has heard of, also those beyond what its snapshot vouches for. */
    public static int knownBidLevels(BookView book) {
        return ((BookState) book).knownBidLevels();
    }

    public static int knownAskLevels(BookView book) {
        return ((BookState) book).knownAskLevels();
    }
}
