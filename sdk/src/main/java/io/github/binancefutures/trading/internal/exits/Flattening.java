package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.trading.internal.orders.OrderSnapshot;
import java.util.List;

/**
 * How flattening ended.
 *
 * @param closingOrders the orders that closed positions
 * @param remaining what the last reading of the account showed
 * @param problems why it is not flat, or not known to be, each as a sentence. There are none only if it is flat
 */
public record Flattening(List<OrderSnapshot> closingOrders, Holdings remaining, List<String> problems) {}
