package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.sending.Canceller;
import io.github.binancefutures.trading.internal.sending.Placer;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * What flattening works with. The reader may use the rate budget's reserve.
 *
 * @param emptied is told a symbol that has been emptied, and completes when nothing in the client will place its orders again
 */
public record ExitParts(
        ClientContext context,
        Lifetime lifetime,
        AccountReader reader,
        Placer placer,
        Canceller canceller,
        PositionCloser closer,
        Function<String, CompletableFuture<?>> emptied) {}
