/** Joins clients to the mock's engine over a simulated network. Not API. */
@NullMarked
package io.github.binancefutures.simulation.internal;

import org.jspecify.annotations.NullMarked;
