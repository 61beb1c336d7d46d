/** Limits that the client enforces, a halt, and a live view of profit and margin. Start at {@code client.risk()}. */
@NullMarked
package io.github.binancefutures.risk;

import org.jspecify.annotations.NullMarked;
