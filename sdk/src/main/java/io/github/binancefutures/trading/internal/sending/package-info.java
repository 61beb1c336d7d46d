/** Places, modifies and cancels orders, alone and in batches. */
@NullMarked
package io.github.binancefutures.trading.internal.sending;

import org.jspecify.annotations.NullMarked;
