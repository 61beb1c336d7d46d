/** Keeps a position's stop and take-profit in step with the fills of its entry. */
@NullMarked
package io.github.binancefutures.trading.internal.protection;

import org.jspecify.annotations.NullMarked;
