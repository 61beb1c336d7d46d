package io.github.binancefutures.runtime.internal.call;

import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.runtime.internal.spec.ErrorCatalogue.Retry;
import org.jspecify.annotations.Nullable;

/**
 * What a failed request means.
 *
 * @param limit what the exchange takes no more of for a while, if that is the failure
 */
record Verdict(BinanceException exception, Retry retry, Budget.@Nullable Refused limit) {}
