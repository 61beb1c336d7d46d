/** How properties become clients. Not API: the properties are. */
@NullMarked
package io.github.binancefutures.spring.internal;

import org.jspecify.annotations.NullMarked;
