package io.github.binancefutures.trading.internal.rules;

import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.spec.Handle;
import io.github.binancefutures.trading.internal.orders.OrderTicket;
import java.util.List;
import java.util.stream.Collectors;

/** An order was not sent, because it breaks filters. Users get it as a {@code FilterException}. */
public final class FilterRefusal extends NotExecutedException {
    private static final long serialVersionUID = 1L;

    private final Failure details;
    private final transient List<Breach> breaches;

    private FilterRefusal(Failure details, List<Breach> breaches) {
        super(details);
        this.details = details;
        this.breaches = breaches;
    }

    public static FilterRefusal of(Handle<?, ?> operation, OrderTicket order, List<Breach> breaches) {
        String problem = "was not sent: " + order.symbol() + " "
                + breaches.stream().map(String::valueOf).collect(Collectors.joining("; "));
        String advice = order.isRounded()
                ? "Use a valid value: rounding only moves a value to its step."
                : "Use a valid value, or ask for rounding if it is between steps.";
        return new FilterRefusal(new Failure(operation.id(), problem, advice), breaches);
    }

    public Failure details() {
        return details;
    }

    public List<Breach> breaches() {
        return breaches;
    }
}
