/** The in-process door to a mock exchange, for a simulation: no socket, no thread, and no time but the caller's. */
@NullMarked
package io.github.binancefutures.mock.internal.embedded;

import org.jspecify.annotations.NullMarked;
