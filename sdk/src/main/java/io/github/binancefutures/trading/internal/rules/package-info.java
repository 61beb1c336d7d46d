/** Fits an order to its symbol's filters and the account's position mode, before it is sent. */
@NullMarked
package io.github.binancefutures.trading.internal.rules;

import org.jspecify.annotations.NullMarked;
