package io.github.binancefutures.trading.internal.tracking;

import java.time.Instant;

/**
 * One reconciliation.
 *
 * @param serverTime the exchange's time before the first read
 * @param repairs whether events are known to have been missed
 * @param first whether it establishes the view
 */
record Reconciliation(Instant serverTime, boolean repairs, boolean first) {}
