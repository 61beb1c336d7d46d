package io.github.binancefutures.spring;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Runs a Spring test on the mock exchange. Every client that the starter makes connects to it, whatever addresses and keys the properties
 * give, and each named account gets a mock account of that name. The {@code MockExchange} is a bean, and lives as long as the context.
 *
 * <p>It needs {@code binance-futures-mock-exchange} among the test's dependencies.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface WithMockExchange {}
