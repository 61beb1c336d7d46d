/** A rate budget that processes share through Valkey or Redis. */
@NullMarked
package io.github.binancefutures.valkey;

import org.jspecify.annotations.NullMarked;
