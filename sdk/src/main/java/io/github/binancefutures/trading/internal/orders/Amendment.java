package io.github.binancefutures.trading.internal.orders;

/**
 * A new size and price for an open order.
 *
 * @param asLimit a new order with the same terms, which the same filters judge
 */
public record Amendment(OrderSnapshot order, OrderTicket asLimit) {}
