package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import io.github.binancefutures.trading.internal.orders.Result;
import java.util.List;

/**
 * How the closing of a symbol's positions ended.
 *
 * @param orders the orders that traded or may have, and the last refusal if anything remains
 * @param remaining what is still open, or may be
 * @param obstacle why something remains, as a clause
 */
public record Closure(List<Result> orders, List<PositionSnapshot> remaining, String obstacle) {}
