package io.github.binancefutures.conformance.trading;

import io.github.binancefutures.FuturesClient;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;

/** A way to get orders placed on a bad network. */
interface Bot {
    /** Places orders of one market, and follows them up. The future ends when nothing more will be sent for them. */
    CompletableFuture<?> work(FuturesClient client, List<Intent> orders, SplittableRandom random, Answers answers);

    /** Has it leave unknown what one more try does not settle. */
    default void stopInsisting() {}
}
