package io.github.binancefutures.trading.internal.protection;

import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.runtime.BinanceException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The exits that a position is to have.
 *
 * @param stop zero if it is not known, for a position that was found by its take-profit alone
 * @param alarm hears that the stop cannot be placed, under a lock. If it is null, the position is closed instead
 */
public record ExitPlan(
        BigDecimal stop,
        @Nullable BigDecimal takeProfit,
        @Nullable WorkingType workingType,
        @Nullable Consumer<BinanceException> alarm) {
    ExitPlan withPrices(BigDecimal newStop, @Nullable BigDecimal newTakeProfit) {
        return new ExitPlan(newStop, newTakeProfit, workingType, alarm);
    }
}
