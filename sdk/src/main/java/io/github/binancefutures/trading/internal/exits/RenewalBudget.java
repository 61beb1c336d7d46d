package io.github.binancefutures.trading.internal.exits;

import io.github.binancefutures.internal.ClientContext;
import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.budget.Budget;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;

/** Books the weight that a dead man's switch needs, so that other calls cannot starve it, nor it them. */
public final class RenewalBudget {
    private static final long MINUTE = Duration.ofMinutes(1).toMillis();

    private RenewalBudget() {}

    /** Books it, or throws an {@link IllegalArgumentException} that names the countdown that would fit. */
    public static Budget.Booking book(ClientContext context, int symbols, Duration countdown) {
        long round = (long) symbols
                * Operations.SET_CANCEL_COUNTDOWN
                        .facts(context.operations())
                        .weight()
                        .of(Map.of());
        long needed = round * roundedUp(Countdown.MOST_RENEWALS_PER_PERIOD * MINUTE, countdown.toMillis());
        return context.budget().book((int) Math.min(needed, Integer.MAX_VALUE)).orElseThrow(() -> {
            int room = context.budget().periodicRoom();
            long rounds = room / round;
            String advice = rounds == 0
                    ? "No countdown fits that many: name at most " + room / (round / symbols) + " symbols."
                    : "Use a countdown of at least "
                            + roundedUp(Countdown.MOST_RENEWALS_PER_PERIOD * MINUTE, rounds * 1000)
                            + " seconds, or fewer symbols.";
            return new IllegalArgumentException("Renewing " + symbols + " countdowns of "
                    + Wire.number(BigDecimal.valueOf(countdown.toMillis(), 3)) + " seconds can weigh " + needed
                    + " a minute, and the rate budget has " + room + " left for periodic work. " + advice);
        });
    }

    private static long roundedUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }
}
