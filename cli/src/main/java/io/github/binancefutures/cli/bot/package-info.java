/** The commands that run a user's bot. */
@NullMarked
package io.github.binancefutures.cli.bot;

import org.jspecify.annotations.NullMarked;
