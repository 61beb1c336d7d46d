package io.github.binancefutures.trading;

import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request whose outcome is unknown, for {@link Trading#settle}. To carry it over a restart, store {@link #toString()}, which is one word
 * and holds no secret, and {@link #parse} it. Immutable.
 */
public final class PendingChange {
    private final UnsettledChange unsettled;

    PendingChange(UnsettledChange unsettled) {
        this.unsettled = unsettled;
    }

    /**
     * Names a new order, ordinary or conditional, by the id and deadline that you stored. It is taken to have been sent one {@code
     * recvWindow} of the settling client before the deadline; if the sender's was longer, use the form with both times.
     */
    public static PendingChange ofOrder(String symbol, String clientOrderId, Instant deadline) {
        return new PendingChange(UnsettledChange.ofOrder(symbol, clientOrderId, null, deadline));
    }

    /**
     * Names a new order, ordinary or conditional, that was sent no earlier than {@code sentAt} and could not be accepted after {@code
     * deadline}. Here and in the shorter form, times may be on the exchange's clock, or on this machine's if that is within a minute
     * of it. After a crash in mid-call, give the time at which you stored the id, and the time of the restart plus the {@code recvWindow}.
     */
    public static PendingChange ofOrder(String symbol, String clientOrderId, Instant sentAt, Instant deadline) {
        return new PendingChange(
                UnsettledChange.ofOrder(symbol, clientOrderId, Objects.requireNonNull(sentAt, "sentAt"), deadline));
    }

    /**
     * Reads what {@link #toString()} wrote. White space around it is ignored.
     *
     * @throws IllegalArgumentException if it is anything else
     */
    public static PendingChange parse(String text) {
        return new PendingChange(UnsettledChange.parse(text));
    }

    /** Returns the order's symbol. */
    public String symbol() {
        return unsettled.change().symbol();
    }

    /** Returns the client id of the order that was to be placed, modified or cancelled. */
    public String clientOrderId() {
        return unsettled.change().clientOrderId();
    }

    /** Returns the time, on the exchange's clock, after which it no longer accepts the request. */
    public Instant deadline() {
        return unsettled.deadline();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PendingChange && toString().equals(other.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** Returns the text to store. Later versions of this library will read it. */
    @Override
    public String toString() {
        return unsettled.toString();
    }

    UnsettledChange unsettled() {
        return unsettled;
    }
}
