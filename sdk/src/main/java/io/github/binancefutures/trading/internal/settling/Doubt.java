package io.github.binancefutures.trading.internal.settling;

import io.github.binancefutures.model.ErrorCode;
import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.BinanceException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.runtime.internal.Failure;
import io.github.binancefutures.runtime.internal.Validity;
import io.github.binancefutures.trading.internal.orders.Change;
import io.github.binancefutures.trading.internal.orders.UnsettledChange;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change that was sent, and whose answer cannot be taken at its word.
 *
 * @param departedAt a reading of the timers before it was sent, if this client sent it
 * @param cause the lost reply, or a server's error that says "not executed". It is null if a later call is settling the change
 */
record Doubt(
        Change change,
        Validity validity,
        @Nullable Duration stampOffset,
        @Nullable Long departedAt,
        @Nullable BinanceException cause) {
    private static final int FIRST_SERVER_ERROR = 500;

    /** Tells whether a failure leaves doubt. An overloaded exchange has been seen to fill an order that it had refused. */
    static boolean follows(RuntimeException failure) {
        // The items of a batch come with the status of the whole.
        return failure instanceof OutcomeUnknownException
                || (failure instanceof ApiException refusal
                        && (refusal.status() >= FIRST_SERVER_ERROR
                                || refusal.is(ErrorCode.REQUEST_THROTTLED)
                                || refusal.is(ErrorCode.DISCONNECTED)));
    }

    boolean wasRefused() {
        return cause instanceof NotExecutedException;
    }

    UnsettledChange pending() {
        return new UnsettledChange(change, validity.timestamp(), validity.deadline(), stampOffset);
    }

    NotExecutedException notExecuted(Finding finding) {
        if (cause instanceof NotExecutedException confirmed) {
            return confirmed;
        }
        if (finding.kind() == Finding.Kind.IMPOSSIBLE) {
            return new NotExecutedException(
                    failure("was not executed: " + finding.detail(), "Look at the order's state."));
        }
        return new NotExecutedException(failure(
                        "was not executed, by inference: its reply was lost, its time window closed at "
                                + validity.deadline() + ", and " + Settlement.AGREEING_LOOKUPS
                                + " later lookups found no trace of it",
                        "Send it again if you still want it.")
                .worthRetrying(true));
    }

    OutcomeUnknownException stillUnknown(Finding finding, String advice) {
        String why =
                wasRefused() ? "it was answered with a server's error, which proves nothing" : "its reply was lost";
        return new OutcomeUnknownException(
                failure("may or may not have been executed: " + why + ", and " + finding.detail(), advice)
                        .sent(change.action().places() ? List.of(change.clientOrderId()) : List.of(), validity));
    }

    private Failure failure(String problem, String advice) {
        String subject = change.action().cancelsAll() ? "" : " with client id " + change.clientOrderId();
        return new Failure(change.action().operation().id(), "for " + change.symbol() + subject + " " + problem, advice)
                .causedBy(cause);
    }
}
