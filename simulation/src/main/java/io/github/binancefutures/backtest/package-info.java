/** Runs a bot over market history, through the real client. */
@NullMarked
package io.github.binancefutures.backtest;

import org.jspecify.annotations.NullMarked;
