package io.github.binancefutures.runtime.internal.spec;

import io.github.binancefutures.signing.Security;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the spec says about an operation, as far as sending it is concerned.
 *
 * @param orderAction what it does to orders, from {@code x-order-action}
 * @param clientIdParameter the parameter, or field of a batch item, marked {@code x-client-id}
 * @param batchParameter the parameter whose JSON array holds one object for each order
 * @param conditional whether its orders are conditional ones, from {@code x-order-kind}
 * @param checksWindowTwice whether the matching engine checks the receive window again, just before it acts
 * @param largestBatch the most orders that one request can name; 1 if it takes no list
 * @param orderRetention how long it can find an order, if it looks one up
 */
public record OperationFacts(
        String id,
        Security security,
        boolean changesState,
        Weight weight,
        List<OrderCost> orderCosts,
        List<Quota> quotas,
        OrderAction orderAction,
        @Nullable String clientIdParameter,
        @Nullable String batchParameter,
        boolean conditional,
        boolean checksWindowTwice,
        int largestBatch,
        @Nullable OrderRetention orderRetention) {

    /** The facts of an operation on single, ordinary orders, or on none. */
    public OperationFacts(
            String id,
            Security security,
            boolean changesState,
            Weight weight,
            List<OrderCost> orderCosts,
            List<Quota> quotas,
            OrderAction orderAction,
            @Nullable String clientIdParameter,
            @Nullable String batchParameter) {
        this(
                id,
                security,
                changesState,
                weight,
                orderCosts,
                quotas,
                orderAction,
                clientIdParameter,
                batchParameter,
                false,
                false,
                1,
                null);
    }

    /** Returns the facts of the same operation on a transport that has its own security and costs. */
    public OperationFacts sentWith(Security ownSecurity, Weight ownWeight, List<OrderCost> ownOrderCosts) {
        return new OperationFacts(
                id,
                ownSecurity,
                changesState,
                ownWeight,
                ownOrderCosts,
                quotas,
                orderAction,
                clientIdParameter,
                batchParameter,
                conditional,
                checksWindowTwice,
                largestBatch,
                orderRetention);
    }

    /** For how long after it was placed an order can be found: one with a fill, and one that ended without. */
    public record OrderRetention(Duration filled, Duration unfilled) {}

    /** What an operation does to orders. */
    public enum OrderAction {
        NONE,
        PLACE,
        MODIFY,
        CANCEL,
        CANCEL_ALL
    }

    /** The cost against the order limit that has this window. */
    public record OrderCost(Duration window, int cost) {}

    /** A further limit on the number of requests. Operations that give one name and window share it. A month is 31 days. */
    public record Quota(String name, int requests, Duration window, boolean perAccount) {}
}
