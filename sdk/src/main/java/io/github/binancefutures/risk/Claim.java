package io.github.binancefutures.risk;

/** An order or a modification that has been let through, and that the tracker does not show yet. It counts until it is released. */
final class Claim {
    final Proposal order;
    /** Whether it holds a place among the orders of this minute. */
    final boolean paced;

    boolean inDoubt;
    boolean released;

    Claim(Proposal order, boolean paced) {
        this.order = order;
        this.paced = paced;
    }
}
