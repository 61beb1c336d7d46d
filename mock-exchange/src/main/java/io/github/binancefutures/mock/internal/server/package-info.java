/** The real ports, threads and clock around a mock. All that they do is hand over to it. */
@NullMarked
package io.github.binancefutures.mock.internal.server;

import org.jspecify.annotations.NullMarked;
