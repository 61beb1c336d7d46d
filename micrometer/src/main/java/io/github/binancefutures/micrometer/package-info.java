/** Reports a client to Micrometer. Start at {@link io.github.binancefutures.micrometer.ClientMetrics}. */
@NullMarked
package io.github.binancefutures.micrometer;

import org.jspecify.annotations.NullMarked;
