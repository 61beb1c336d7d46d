/** The state of one mock exchange: its settings, clock, market and request pipeline. Not API. */
@NullMarked
package io.github.binancefutures.mock.internal.core;

import org.jspecify.annotations.NullMarked;
