/** Writes each change down before it is sent, and each fill once it is delivered, for the next start. */
@NullMarked
package io.github.binancefutures.trading.internal.journal;

import org.jspecify.annotations.NullMarked;
