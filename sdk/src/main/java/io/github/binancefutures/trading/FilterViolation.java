package io.github.binancefutures.trading;

import io.github.binancefutures.model.FilterType;
import io.github.binancefutures.trading.internal.rules.Breach;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** One way in which an order breaks a filter of its symbol, with the nearest values that the filter allows. Immutable. */
public final class FilterViolation {
    private final Breach breach;

    private FilterViolation(Breach breach) {
        this.breach = breach;
    }

    static List<FilterViolation> of(List<Breach> breaches) {
        return breaches.stream().map(FilterViolation::new).toList();
    }

    /** Returns the filter that is broken. */
    public FilterType filter() {
        return breach.filter();
    }

    /** Returns the wire name of the parameter to change, such as {@code price} or {@code quantity}. */
    public String parameter() {
        return breach.parameter();
    }

    /** Returns the largest allowed value below the one given, if there is one. */
    public Optional<BigDecimal> nearestBelow() {
        return Optional.ofNullable(breach.below());
    }

    /** Returns the smallest allowed value above the one given, if there is one. */
    public Optional<BigDecimal> nearestAbove() {
        return Optional.ofNullable(breach.above());
    }

    /** Returns all of it in words. */
    @Override
    public String toString() {
        return breach.toString();
    }
}
