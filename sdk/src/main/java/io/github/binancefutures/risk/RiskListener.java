package io.github.binancefutures.risk;

import io.github.binancefutures.model.Fill;

/**
 * Hears what a {@link RiskView} learns. Override what you need; methods may be added. Calls come one at a time, on a thread of the client,
 * and may block or trade. For thresholds, see {@link RiskView#when}.
 */
public interface RiskListener {
    /**
     * Takes, once, each fill of an order that the exchange placed against a position. A tracker delivers it too, as an ordinary fill.
     *
     * @param fill the fill
     * @param cause why the exchange did it
     */
    default void onForcedFill(Fill fill, ForcedClose cause) {}

    /**
     * Learns that the view has had no figures for two seconds or more, so that no threshold is being watched.
     *
     * @param reason why, in words
     */
    default void onUnavailable(String reason) {}

    /** Learns that the figures are back. */
    default void onAvailable() {}
}
