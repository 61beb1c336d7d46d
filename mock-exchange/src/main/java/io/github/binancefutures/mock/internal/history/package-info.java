/** Reads files of market history as one stream of rows in the order of time. */
@NullMarked
package io.github.binancefutures.mock.internal.history;

import org.jspecify.annotations.NullMarked;
