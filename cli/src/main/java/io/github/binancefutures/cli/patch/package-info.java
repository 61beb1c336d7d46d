/** Turns drift into a diff of the spec's source files. */
@NullMarked
package io.github.binancefutures.cli.patch;

import org.jspecify.annotations.NullMarked;
