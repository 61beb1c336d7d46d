package io.github.binancefutures.trading;

import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.trading.internal.SafePath;
import io.github.binancefutures.trading.internal.calls.Futures;
import io.github.binancefutures.trading.internal.calls.TradingOptions;
import io.github.binancefutures.trading.internal.journal.ChangeJournal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The journal of a client. Get it from {@link Trading#openJournal}; it is closed with the client. Safe for concurrent use. */
public final class Journal {
    private final Platform platform;
    private final ChangeJournal journal;
    private final CompletableFuture<Map<PendingChange, Outcome>> recovered;

    Journal(SafePath path, TradingOptions options, Path file) {
        this.platform = path.context().platform();
        this.journal = path.journal();
        this.recovered = path.openJournal(options, file).thenApply(results -> {
            Map<PendingChange, Outcome> outcomes = new LinkedHashMap<>();
            results.forEach((change, result) -> outcomes.put(new PendingChange(change), Outcome.of(result)));
            return Collections.unmodifiableMap(outcomes);
        });
    }

    /**
     * Returns what became of each change that was in flight when the journal was last used. One that is still {@link Outcome.Unknown}
     * stays in the journal, until {@link Trading#settle} or a later start finds out, or three days have passed.
     */
    public CompletableFuture<Map<PendingChange, Outcome>> recovered() {
        return Futures.detached(platform, recovered);
    }

    /** Tells whether the latest write succeeded. While none does, only cancels and closing orders are sent. */
    public boolean isWritable() {
        return journal.isWritable();
    }
}
