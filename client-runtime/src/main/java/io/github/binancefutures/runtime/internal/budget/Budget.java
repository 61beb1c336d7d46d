package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.spec.OperationFacts;
import io.github.binancefutures.runtime.internal.spec.RateLimitRule;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import okhttp3.Headers;
import org.jspecify.annotations.Nullable;

/** Decides when each call of one client may leave. */
public interface Budget extends AutoCloseable {
    /** Registers a call, in the order in which the user made it. */
    Ticket open(OperationFacts operation, Map<String, String> arguments, CallOptions options);

    /**
     * Throws a {@link NotSentException} if an urgent call would now have to wait longer than an order may. It is for calls that go stale
     * as an order does, and charges nothing.
     */
    void requireRoom(OperationFacts operation, CallOptions options);

    /** Returns the weight a minute that periodic work may still book. */
    int periodicRoom();

    /** Keeps weight in each minute for housekeeping calls. Empty if that is more than {@link #periodicRoom}. */
    Optional<Booking> book(int weightPerMinute);

    /** Takes the limits that this client's market states. A limit that it leaves out still holds. */
    void learn(List<RateLimitRule> limits);

    List<LimitUsage> usage();

    /** Returns when the pause that the exchange has ordered for this address ends, on its clock, if there is one. */
    Optional<Instant> bannedUntil();

    /** Tells whether leases come from the budget store. Empty if there is no store. */
    Optional<Boolean> isStoreReachable();

    Withdrawals withdrawals();

    @Override
    void close();

    /** What the exchange takes no more of for a while. */
    enum Refused {
        /** Anything from this address. */
        ADDRESS,
        /** This account's new and modified orders. */
        ORDERS,
        /** One operation, because a proxy of the exchange's own has hit a limit behind it. */
        OPERATION
    }

    /** Weight that is kept for periodic work until this is closed. Closing again does nothing. */
    interface Booking extends AutoCloseable {
        @Override
        void close();
    }

    /** One call's place in the budget. Each attempt is admitted, departs, leaves and lands; the ticket is closed when the call ends. */
    interface Ticket {
        /** Completes when the attempt has been charged, or fails with a {@link NotSentException}. */
        CompletableFuture<?> admit();

        /** The attempt is about to be stamped. Throws a {@link NotSentException} if it may no longer be sent. */
        void depart();

        /** The attempt has a connection, and its first byte is next. Throws a {@link NotSentException} if it may no longer be sent. */
        void leave();

        void refused(Refused what, Instant until);

        /** The attempt has ended, with the reply's headers if there was a reply. */
        void landed(@Nullable Headers headers);

        /** The attempt that has landed was not executed, and another will follow. */
        void returned();

        void close();
    }
}
