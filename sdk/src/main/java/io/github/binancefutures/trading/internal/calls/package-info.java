/** What every job needs of the exchange: one call by a user, reads of the account, and the feed of what is learnt about orders. */
@NullMarked
package io.github.binancefutures.trading.internal.calls;

import org.jspecify.annotations.NullMarked;
