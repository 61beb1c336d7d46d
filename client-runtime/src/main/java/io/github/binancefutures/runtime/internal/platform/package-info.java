/** The one place where a client gets time, threads, randomness and sockets. Not API. */
@NullMarked
package io.github.binancefutures.runtime.internal.platform;

import org.jspecify.annotations.NullMarked;
