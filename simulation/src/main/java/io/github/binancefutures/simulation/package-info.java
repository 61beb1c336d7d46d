/** Runs real clients against the mock exchange on virtual time. Start at {@link io.github.binancefutures.simulation.Simulation}. */
@NullMarked
package io.github.binancefutures.simulation;

import org.jspecify.annotations.NullMarked;
