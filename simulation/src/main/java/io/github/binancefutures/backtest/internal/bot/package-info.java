/** Finds, compiles and starts bots. Not API. */
@NullMarked
package io.github.binancefutures.backtest.internal.bot;

import org.jspecify.annotations.NullMarked;
