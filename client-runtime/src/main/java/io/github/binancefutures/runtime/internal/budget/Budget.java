package io.github.binancefutures.runtime.internal.budget;

import io.github.binancefutures.runtime.LimitUsage;
import io.github.binancefutures.runtime.NotSentException;
import io.github.binancefutures.runtime.internal.call.CallOptions;
import io.github.binancefutures.runtime.internal.spec.LimitKind;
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
    /** Lets everything through at once. */
    Budget UNLIMITED = (operation, arguments, options) -> Ticket.FREE;

    /** Registers a call, in the order in which the user made it. */
    Ticket open(OperationFacts operation, Map<String, String> arguments, CallOptions options);

    /**
     * Throws a {@link NotSentException} if an urgent call would now have to wait longer than an order may. It is for calls that go stale
     * as an order does, and charges nothing.
     */
    default void requireRoom(OperationFacts operation, CallOptions options) {}

    /** Returns the weight a minute that periodic work may still book. */
    default int periodicRoom() {
        return Integer.MAX_VALUE;
    }

    /** Keeps weight in each minute for housekeeping calls. Empty if that is more than {@link #periodicRoom}. */
    default Optional<Booking> book(int weightPerMinute) {
        return Optional.of(() -> {});
    }

    /** Takes the limits that this client's market states. A limit that it leaves out still holds. */
    default void learn(List<RateLimitRule> limits) {}

    default List<LimitUsage> usage() {
        return List.of();
    }

    @Override
    default void close() {}

    /** Weight that is kept for periodic work until this is closed. Closing again does nothing. */
    interface Booking extends AutoCloseable {
        @Override
        void close();
    }

    /** One call's place in the budget. Each attempt is admitted, departs and lands; the ticket is closed when the call ends. */
    interface Ticket {
        Ticket FREE = () -> CompletableFuture.completedFuture(true);

        /** Completes when the attempt has been charged, or fails with a {@link NotSentException}. */
        CompletableFuture<?> admit();

        /** The attempt is about to be stamped and sent. Throws a {@link NotSentException} if that is no longer allowed. */
        default void depart() {}

        /** The exchange said that a pool is used up. */
        default void refused(LimitKind limit, Instant until) {}

        /** The attempt has ended, with the reply's headers if there was a reply. */
        default void landed(@Nullable Headers headers) {}

        default void close() {}
    }
}
