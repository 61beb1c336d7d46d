/** Benchmarks of the SDK beside other clients, and the report of their results. */
@NullMarked
package io.github.binancefutures.benchmarks;

import org.jspecify.annotations.NullMarked;
