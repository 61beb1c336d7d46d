package io.github.binancefutures.trading;

import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.trading.internal.rules.FilterRefusal;
import java.util.List;

/** An order was not sent, because it breaks filters that were read from the exchange during the same call. */
public final class FilterException extends NotExecutedException {
    private static final long serialVersionUID = 1L;

    private final transient List<FilterViolation> violations;

    FilterException(FilterRefusal refusal) {
        super(refusal.details());
        this.violations = FilterViolation.of(refusal.breaches());
    }

    /** Returns each broken filter, with the nearest valid values. */
    public List<FilterViolation> violations() {
        return violations;
    }
}
