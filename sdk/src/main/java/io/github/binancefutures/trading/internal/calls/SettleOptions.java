package io.github.binancefutures.trading.internal.calls;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How a lost reply is settled.
 *
 * @param margin how long after a request's deadline its effect may take to show
 * @param patience how long a call may spend on it, or null for as long as an answer is in sight
 */
public record SettleOptions(Duration margin, @Nullable Duration patience) {
    public static final SettleOptions DEFAULT = new SettleOptions(Duration.ofSeconds(3), null);
}
