package io.github.binancefutures.trading.internal.orders;

import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import java.util.Optional;

/** How one change ended. */
public sealed interface Result {
    /** It was made. {@code wasSettled} says that an event or a lookup showed that, and not the reply. */
    record Done(OrderSnapshot order, boolean wasSettled) implements Result {}

    /** It was not made. {@code order} is what became of the order that was to be modified or cancelled, if that is known. */
    record NotDone(NotExecutedException reason, Optional<OrderSnapshot> order, boolean wasSettled) implements Result {}

    /** It may have been made. */
    record Unknown(OutcomeUnknownException reason, UnsettledChange pending) implements Result {}

    /** Returns a refusal as a result. Anything else was thrown before sending, for a mistake in the call, and is thrown on. */
    static Result refused(RuntimeException failure) {
        if (failure instanceof NotExecutedException refusal) {
            return new NotDone(refusal, Optional.empty(), false);
        }
        throw failure;
    }
}
