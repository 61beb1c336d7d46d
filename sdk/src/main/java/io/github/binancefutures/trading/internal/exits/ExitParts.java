package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.trading.internal.calls.AccountReader;
import io.github.binancefutures.trading.internal.calls.Lifetime;
import io.github.binancefutures.trading.internal.sending.Canceller;
import io.github.binancefutures.trading.internal.sending.Placer;

/** What flattening works with. The reader may use the rate budget's reserve. */
public record ExitParts(
        ClientContext context,
        Lifetime lifetime,
        AccountReader reader,
        Placer placer,
        Canceller canceller,
        PositionCloser closer) {}
