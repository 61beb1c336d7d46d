package io.github.binancefutures.trading;

import io.github.binancefutures.model.WorkingType;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.internal.platform.Platform;
import io.github.binancefutures.runtime.internal.stream.Notices;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.protection.ExitPlan;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Consumer;

/** The exits of a position, for {@link Trading#protect}. Both are conditional market orders that can only reduce it. Immutable. */
public final class Protection {
    private final ExitPlan plan;

    private Protection(ExitPlan plan) {
        this.plan = plan;
    }

    /** Returns a stop at this price. If it is refused, or is not in place 15 seconds after a fill, the position is closed at the market. */
    public static Protection stopAt(BigDecimal price) {
        return new Protection(new ExitPlan(Wire.positive("The stop's price", price), null, null, null));
    }

    /** Adds a take-profit at this price. If the market is past it already, the position is closed. */
    public Protection takeProfitAt(BigDecimal price) {
        return new Protection(new ExitPlan(
                plan.stop(), Wire.positive("The take-profit's price", price), plan.workingType(), plan.alarm()));
    }

    /** Sets which price the exits watch. The exchange's default is that of the last trade. */
    public Protection workingType(WorkingType workingType) {
        return new Protection(new ExitPlan(
                plan.stop(), plan.takeProfit(), Objects.requireNonNull(workingType, "workingType"), plan.alarm()));
    }

    /**
     * Keeps the position if its stop cannot be placed, and goes on trying.
     *
     * @param alarm hears why, on a thread of the client, once each time that the position is left without its stop
     */
    public Protection keepIfStopFails(Consumer<BinanceException> alarm) {
        return new Protection(new ExitPlan(
                plan.stop(), plan.takeProfit(), plan.workingType(), Objects.requireNonNull(alarm, "alarm")));
    }

    ExitPlan plan(Platform platform) {
        Consumer<BinanceException> alarm = plan.alarm();
        if (alarm == null) {
            return plan;
        }
        Notices<Consumer<BinanceException>> notices =
                new Notices<>(platform, "The alarm of a protected position", alarm);
        return new ExitPlan(
                plan.stop(), plan.takeProfit(), plan.workingType(), failure -> notices.post(to -> to.accept(failure)));
    }

    @Override
    public String toString() {
        return "Protection{stop=" + Wire.number(plan.stop())
                + (plan.takeProfit() == null ? "" : ", takeProfit=" + Wire.number(plan.takeProfit())) + "}";
    }
}
