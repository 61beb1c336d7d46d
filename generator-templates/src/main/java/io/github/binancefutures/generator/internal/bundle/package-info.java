/** What the bundler derives from the documents: notes, examples, the portable flavour, Postman's files and event types. */
@NullMarked
package io.github.binancefutures.generator.internal.bundle;

import org.jspecify.annotations.NullMarked;
