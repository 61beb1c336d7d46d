/** The words of the safe path: an order to send, an order as the exchange has it, a change and its result. It does nothing. */
@NullMarked
package io.github.binancefutures.trading.internal.orders;

import org.jspecify.annotations.NullMarked;
