/** HTTP requests and replies, whatever carries them. */
@NullMarked
package io.github.binancefutures.mock.internal.http;

import org.jspecify.annotations.NullMarked;
