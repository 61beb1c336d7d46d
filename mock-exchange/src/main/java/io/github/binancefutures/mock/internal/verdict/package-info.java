/** Watches what clients do, and says what a bot must not do on the exchange. */
@NullMarked
package io.github.binancefutures.mock.internal.verdict;

import org.jspecify.annotations.NullMarked;
