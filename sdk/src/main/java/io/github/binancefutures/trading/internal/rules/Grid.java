package io.github.binancefutures.trading.internal.rules;

import io.github.binancefutures.model.FilterType;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values that one filter allows: from a minimum to a maximum, in steps. A zero turns its own rule off. */
record Grid(FilterType filter, BigDecimal minimum, BigDecimal maximum, BigDecimal step) {
    /** Moves a value to a step. One outside the range stays, because bringing it in would be more than rounding. */
    BigDecimal round(BigDecimal value, RoundingMode direction) {
        return isTooSmall(value) || isTooLarge(value) ? value : toStep(value, direction);
    }

    BigDecimal toStep(BigDecimal value, RoundingMode direction) {
        return step.signum() == 0
                ? value
                : value.subtract(minimum)
                        .divide(step, 0, direction)
                        .multiply(step)
                        .add(minimum);
    }

    Optional<Breach> check(String parameter, BigDecimal value) {
        if (isTooSmall(value)) {
            return violation(parameter, value, "is below the minimum", null, smallest());
        }
        if (isTooLarge(value)) {
            return violation(parameter, value, "is above the maximum", toStep(maximum, RoundingMode.FLOOR), null);
        }
        BigDecimal below = toStep(value, RoundingMode.FLOOR);
        if (below.compareTo(value) == 0) {
            return Optional.empty();
        }
        BigDecimal above = below.add(step);
        return violation(
                parameter,
                value,
                "is not on a step of " + Wire.number(step),
                isTooSmall(below) ? null : below,
                isTooLarge(above) ? null : above);
    }

    private @Nullable BigDecimal smallest() {
        return minimum.signum() > 0 ? minimum : step.signum() > 0 ? step : null;
    }

    private boolean isTooSmall(BigDecimal value) {
        return value.signum() <= 0 || value.compareTo(minimum) < 0;
    }

    private boolean isTooLarge(BigDecimal value) {
        return maximum.signum() > 0 && value.compareTo(maximum) > 0;
    }

    private Optional<Breach> violation(
            String parameter,
            BigDecimal value,
            String problem,
            @Nullable BigDecimal below,
            @Nullable BigDecimal above) {
        return Optional.of(new Breach(filter, parameter, value, problem, below, above));
    }
}
