/** The commands that show an account, and that empty it. */
@NullMarked
package io.github.binancefutures.cli.account;

import org.jspecify.annotations.NullMarked;
