package io.github.binancefutures.mock.internal.stream;

import io.github.binancefutures.mock.internal.engine.Contract;
import io.github.binancefutures.mock.internal.engine.MarketEvent;
import java.util.List;
import java.util.Optional;

/** Makes the events of one market stream, once for all of its readers. */
interface Feed {
    /** Returns the kind of event that it is made from; empty if it needs none to be made for it. */
    default Optional<MarketEvent.Topic> topic() {
        return Optional.empty();
    }

    /** Takes note of something that happened to a symbol that the stream covers. */
    default void accept(Contract contract, MarketEvent event) {}

    /**
     * Returns the time from which it has something to send: zero if it has now, and {@link Long#MAX_VALUE} if only an event can change that.
     */
    default long newsAt() {
        return Long.MAX_VALUE;
    }

    /** Returns the text of each event of a period that has ended. */
    List<String> flush(long now);
}
