/** Keeps a live view of the account from the user stream, and holds it against the exchange. */
@NullMarked
package io.github.binancefutures.trading.internal.tracking;

import org.jspecify.annotations.NullMarked;
