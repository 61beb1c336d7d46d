package io.github.binancefutures.mock.internal.stream;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import java.util.List;

/** Makes the events of one market stream, once for all of its readers. */
interface Feed {
    /** Takes note of something that happened to a symbol that the stream covers. */
    default void accept(Contract contract, MarketEvent event) {}

    /**
     * Returns the time from which it has something to send: zero if it has now, and {@link Long#MAX_VALUE} if only an event can change that.
     */
    default long newsAt() {
        return Long.MAX_VALUE;
    }

    /** Returns the events of a period that has ended. */
    List<JsonNode> flush(long now);
}
