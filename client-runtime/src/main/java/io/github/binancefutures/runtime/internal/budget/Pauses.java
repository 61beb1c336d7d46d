package io.github.binancefutures.runtime.internal.budget;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pauses that the exchange has ordered: for an address, for an account's orders, or for one operation. */
final class Pauses {
    /** The longest ban is three days. */
    private static final Duration IMPLAUSIBLE = Duration.ofDays(4);

    private final String address;
    private final Map<String, Instant> untilByScope = new TreeMap<>();

    Pauses(String address) {
        this.address = address;
    }

    void add(Budget.Refused what, Charge charge, Instant until) {
        extend(scope(what, charge), until);
    }

    /** Takes a pause by the name that {@link #running} gives it, which is the same in every process. */
    void adopt(String scope, Instant until, Instant now) {
        if (until.isAfter(now) && until.isBefore(now.plus(IMPLAUSIBLE))) {
            extend(scope, until);
        }
    }

    private void extend(String scope, Instant until) {
        untilByScope.merge(scope, until, (one, other) -> one.isAfter(other) ? one : other);
    }

    Map<String, Instant> running(Instant now) {
        untilByScope.values().removeIf(until -> !now.isBefore(until));
        return new TreeMap<>(untilByScope);
    }

    Optional<Instant> ofTheAddress(Instant now) {
        return Optional.ofNullable(untilByScope.get(address)).filter(now::isBefore);
    }

    /** Returns the longest pause that applies to a charge now. */
    @Nullable
    Obstacle obstacle(Charge charge, Instant now) {
        if (untilByScope.isEmpty()) {
            return null;
        }
        Obstacle longest = obstacle(Budget.Refused.ADDRESS, charge, "this address", now);
        if (!charge.orderCosts().isEmpty()) {
            longest = Obstacle.worse(longest, obstacle(Budget.Refused.ORDERS, charge, "this account's orders", now));
        }
        // The user's address is not at fault here, so trying to get out costs nothing.
        return charge.priority() == Priority.URGENT || charge.priority() == Priority.LOOKUP
                ? longest
                : Obstacle.worse(longest, obstacle(Budget.Refused.OPERATION, charge, "this operation", now));
    }

    private @Nullable Obstacle obstacle(Budget.Refused what, Charge charge, String whom, Instant now) {
        Instant until = untilByScope.get(scope(what, charge));
        return until != null && now.isBefore(until)
                ? new Obstacle("the pause that the exchange ordered for " + whom, until, true)
                : null;
    }

    private String scope(Budget.Refused what, Charge charge) {
        return switch (what) {
            case ADDRESS -> address;
            case ORDERS -> "orders of " + charge.account();
            case OPERATION -> charge.operation();
        };
    }
}
