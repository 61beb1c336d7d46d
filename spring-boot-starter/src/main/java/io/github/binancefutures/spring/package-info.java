/** Clients for Spring Boot applications, from the properties {@code binance.futures.*}, with health and metrics. */
@NullMarked
package io.github.binancefutures.spring;

import org.jspecify.annotations.NullMarked;
