package io.github.binancefutures.trading.internal.orders;

/** Names an order. Ordinary and conditional orders number themselves apart, so an id alone names nothing. */
public record OrderKey(String symbol, boolean conditional, long id) {}
