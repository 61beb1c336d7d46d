package io.github.binancefutures.trading.internal.orders;

import java.time.Instant;
import java.util.Map;

/** The fills that a listener has had: all before the horizon, and those that are named with their times. */
public record DeliveredFills(Instant horizon, Map<FillId, Instant> later) {}
