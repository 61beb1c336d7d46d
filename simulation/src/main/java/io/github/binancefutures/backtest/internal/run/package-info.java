/** Plays a backtest, and keeps its score. Not API. */
@NullMarked
package io.github.binancefutures.backtest.internal.run;

import org.jspecify.annotations.NullMarked;
