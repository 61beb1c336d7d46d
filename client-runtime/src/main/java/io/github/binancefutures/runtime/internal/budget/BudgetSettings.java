package io.github.binancefutures.runtime.internal.budget;

import java.util.OptionalInt;

/**
 * Which budget a client draws on.
 *
 * @param venue names who counts the calls
 * @param address names the outgoing address
 * @param sharedBy equal for the clients of this process that count together
 * @param counted false if calls are only kept in order, and nothing is counted
 * @param percent this process's fixed share of each limit, if it has one
 */
public record BudgetSettings(String venue, String address, Object sharedBy, boolean counted, OptionalInt percent) {
    /** Returns the budget of all clients in this process that call a venue directly. */
    static BudgetSettings of(String venue) {
        return new BudgetSettings(venue, "this address", "", true, OptionalInt.empty());
    }
}
