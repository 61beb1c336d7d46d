/** Writes a backtest's score as text, JSON, CSV and HTML. Not API. */
@NullMarked
package io.github.binancefutures.backtest.internal.report;

import org.jspecify.annotations.NullMarked;
