package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.BudgetStore;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Which budget a client draws on.
 *
 * @param venue names who counts the calls
 * @param address names the outgoing address
 * @param sharedBy equal for the clients of this process that count together
 * @param counted false if calls are only kept in order, and nothing is counted
 * @param percent this process's fixed share of each limit, if it has one. With a store, its share while that is out of reach
 * @param store where it meets other processes, if it does
 */
public record BudgetSettings(
        String venue,
        String address,
        Object sharedBy,
        boolean counted,
        OptionalInt percent,
        @Nullable BudgetStore store) {
    public static final String OWN_ADDRESS = "this address";

    /** Returns the budget of all clients in this process that call a venue directly. */
    static BudgetSettings of(String venue) {
        return new BudgetSettings(venue, OWN_ADDRESS, "", true, OptionalInt.empty(), null);
    }
}
