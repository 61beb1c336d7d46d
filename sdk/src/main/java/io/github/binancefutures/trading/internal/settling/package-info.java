/** Sends a change once, and finds out what became of it if the reply does not say. */
@NullMarked
package io.github.binancefutures.trading.internal.settling;

import org.jspecify.annotations.NullMarked;
