/** Gets out of the market: closing positions, and the dead man's switch. */
@NullMarked
package io.github.binancefutures.trading.internal.exits;

import org.jspecify.annotations.NullMarked;
