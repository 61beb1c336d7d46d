package io.github.binancefutures.trading.internal.rules;

import io.github.binancefutures.model.FilterType;
import io.github.binancefutures.trading.internal.orders.Wire;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One way in which an order breaks a filter, with the nearest values that the filter allows. */
public record Breach(
        FilterType filter,
        String parameter,
        BigDecimal value,
        String problem,
        @Nullable BigDecimal below,
        @Nullable BigDecimal above) {
    @Override
    public String toString() {
        String nearest = Stream.of(below, above)
                .filter(Objects::nonNull)
                .map(Wire::number)
                .collect(Collectors.joining(" or "));
        return filter.value() + ": " + parameter + " " + Wire.number(value) + " " + problem
                + (nearest.isEmpty() ? "" : " (nearest valid: " + nearest + ")");
    }
}
