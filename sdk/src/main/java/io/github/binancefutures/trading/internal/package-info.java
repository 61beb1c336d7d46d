/**
 * The safe path's working parts. Each package may use only those before it: {@code orders}, {@code calls}, {@code journal},
 * {@code rules}, {@code settling},
 * {@code sending}, {@code exits}, {@code tracking}, {@code protection}. Not API.
 */
@NullMarked
package io.github.binancefutures.trading.internal;

import org.jspecify.annotations.NullMarked;
