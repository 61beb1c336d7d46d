package io.github.binancefutures.mock.internal.history;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A file whose format is known, and that can be read any number of times. */
interface Source {
    HistoryFile file();

    /** Returns what it holds, which is at least one series. */
    List<Series> series();

    /** Starts a pass over the file's text, which tells of the holes that the file itself marks. */
    RowReader open(Reader text, Consumer<Flaw> flaws) throws IOException;

    /** Tells whether it has every single trade, so that a gap in their ids is a hole. */
    boolean hasEveryTrade();

    /** Returns a symbol's entry, if it has an {@code exchangeInfo} reply with one. */
    default Optional<JsonNode> listing(String symbol) {
        return Optional.empty();
    }
}
