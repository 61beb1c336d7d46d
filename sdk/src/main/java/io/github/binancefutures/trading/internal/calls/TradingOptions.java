package io.github.binancefutures.trading.internal.calls;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * What a user has chosen for one view of the safe path.
 *
 * @param margin how long after a request's deadline its effect may take to show
 * @param patience how long a call may spend on a lost reply, or null for as long as an answer is in sight
 * @param exitPatience how long closing or flattening goes on, or null for the default of each
 * @param checkPeriod the time between a tracker's routine checks
 */
public record TradingOptions(
        Duration margin,
        @Nullable Duration patience,
        @Nullable Duration exitPatience,
        Duration checkPeriod) {
    public static final TradingOptions DEFAULT =
            new TradingOptions(Duration.ofSeconds(3), null, null, Duration.ofMinutes(1));

    public TradingOptions withMargin(Duration chosen) {
        return new TradingOptions(chosen, patience, exitPatience, checkPeriod);
    }

    public TradingOptions withPatience(Duration chosen) {
        return new TradingOptions(margin, chosen, exitPatience, checkPeriod);
    }

    public TradingOptions withExitPatience(Duration chosen) {
        return new TradingOptions(margin, patience, chosen, checkPeriod);
    }

    public TradingOptions withCheckPeriod(Duration chosen) {
        return new TradingOptions(margin, patience, exitPatience, chosen);
    }
}
