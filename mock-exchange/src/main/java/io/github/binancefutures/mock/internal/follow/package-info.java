/** Paper trading: public prices from elsewhere move the market. Nothing of a client is ever passed on. */
@NullMarked
package io.github.binancefutures.mock.internal.follow;

import org.jspecify.annotations.NullMarked;
