package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.model.internal.Operations;
import io.github.binancefutures.runtime.internal.spec.Handle;

/** What a request does to orders. The names are part of a stored {@code PendingChange}, so they must stay. */
public enum Action {
    PLACE(Operations.PLACE_ORDER, false),
    PLACE_CONDITIONAL(Operations.PLACE_ALGO_ORDER, true),
    /** An order of which only the client id is known. */
    PLACE_EITHER(Operations.PLACE_ORDER, false),
    MODIFY(Operations.MODIFY_ORDER, false),
    CANCEL(Operations.CANCEL_ORDER, false),
    CANCEL_CONDITIONAL(Operations.CANCEL_ALGO_ORDER, true),
    CANCEL_ALL(Operations.CANCEL_ALL_ORDERS, false),
    CANCEL_ALL_CONDITIONAL(Operations.CANCEL_ALL_ALGO_ORDERS, true);

    @SuppressWarnings("ImmutableEnumChecker") // A handle holds only its id.
    private final Handle<?, ?> operation;

    private final boolean conditional;

    Action(Handle<?, ?> operation, boolean conditional) {
        this.operation = operation;
        this.conditional = conditional;
    }

    /** Returns the operation that does it to one order or symbol. */
    public Handle<?, ?> operation() {
        return operation;
    }

    public boolean isConditional() {
        return conditional;
    }

    public boolean places() {
        return this == PLACE || this == PLACE_CONDITIONAL || this == PLACE_EITHER;
    }

    public boolean cancels() {
        return this == CANCEL || this == CANCEL_CONDITIONAL || cancelsAll();
    }

    public boolean cancelsAll() {
        return this == CANCEL_ALL || this == CANCEL_ALL_CONDITIONAL;
    }
}
