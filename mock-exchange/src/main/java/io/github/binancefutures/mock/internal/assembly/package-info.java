/** Joins the parts into one mock exchange, which has no port, thread or clock of its own. */
@NullMarked
package io.github.binancefutures.mock.internal.assembly;

import org.jspecify.annotations.NullMarked;
