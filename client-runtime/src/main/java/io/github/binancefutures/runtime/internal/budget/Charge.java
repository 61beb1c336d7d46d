package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import java.time.Duration;
import java.util.List;

/**
 * What one attempt costs.
 *
 * @param operation the market and id of the operation
 * @param account a name for the account that is not its key; empty without credentials
 */
record Charge(
        String operation,
        String account,
        int weight,
        List<OperationFacts.OrderCost> orderCosts,
        List<OperationFacts.Quota> quotas,
        Priority priority) {
    /** An order limit with a window that the spec does not know is charged the highest cost that it does know. */
    int orderCost(Duration window) {
        int highest = 0;
        for (OperationFacts.OrderCost cost : orderCosts) {
            if (cost.window().equals(window)) {
                return cost.cost();
            }
            highest = Math.max(highest, cost.cost());
        }
        return highest;
    }
}
