/** Virtual time, and threads that take turns on it. Knows nothing of clients or the exchange. Not API. */
@NullMarked
package io.github.binancefutures.simulation.internal.loop;

import org.jspecify.annotations.NullMarked;
