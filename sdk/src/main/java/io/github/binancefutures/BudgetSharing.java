package io.github.binancefutures;

/** Whom a client shares its rate budget with. Use by other processes is always learnt from the replies' headers. */
public enum BudgetSharing {
    /** All clients in this JVM, of both markets, that reach the same venue by the same proxy. */
    SHARED,
    /** No other client of this JVM: for one that has an outgoing address and an account of its own. */
    PRIVATE,
    /** No budget. Calls are sent even during a ban, and staying within the limits is up to you. Cancels still keep their order. */
    OFF
}
