package io.github.binancefutures.trading;

import io.github.binancefutures.runtime.ApiException;
import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.OutcomeUnknownException;
import io.github.binancefutures.trading.internal.orders.Result;
import io.github.binancefutures.trading.internal.rules.FilterRefusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How placing, modifying or cancelling one order ended: {@link Done}, {@link NotDone} or {@link Unknown}. There will never be a fourth way.
 *
 * <p>A refusal is returned and not thrown, so look at every outcome, or call {@link #orElseThrow()}. Immutable.
 */
public abstract sealed class Outcome {
    private Outcome() {}

    static Outcome of(Result result) {
        if (result instanceof Result.Done done) {
            return new Done(new OrderState(done.order()), done.wasSettled());
        }
        if (result instanceof Result.NotDone refused) {
            return new NotDone(
                    refused.reason() instanceof FilterRefusal broken ? new FilterException(broken) : refused.reason(),
                    refused.order().map(OrderState::new).orElse(null),
                    refused.wasSettled());
        }
        Result.Unknown unknown = (Result.Unknown) result;
        return new Unknown(unknown.reason(), new PendingChange(unknown.pending()));
    }

    static List<Outcome> of(List<Result> results) {
        return results.stream().map(Outcome::of).toList();
    }

    /**
     * Returns the order if the change was made.
     *
     * @throws NotExecutedException if it was not
     * @throws OutcomeUnknownException if that is not known
     */
    public abstract OrderState orElseThrow();

    /** The exchange made the change. A new order may have ended already, so look at its status. */
    public static final class Done extends Outcome {
        private final OrderState order;
        private final boolean settled;

        Done(OrderState order, boolean settled) {
            this.order = order;
            this.settled = settled;
        }

        /** Returns the order after the change. */
        public OrderState order() {
            return order;
        }

        /** Tells whether the reply was lost, and the user stream or a lookup gave this answer. */
        public boolean wasSettled() {
            return settled;
        }

        @Override
        public OrderState orElseThrow() {
            return order;
        }

        @Override
        public String toString() {
            return "Done: " + order;
        }
    }

    /** The change was not made, and will not be. It is safe to send it again. */
    public static final class NotDone extends Outcome {
        private final NotExecutedException reason;
        private final @Nullable OrderState order;
        private final boolean settled;

        NotDone(NotExecutedException reason, @Nullable OrderState order, boolean settled) {
            this.reason = reason;
            this.order = order;
            this.settled = settled;
        }

        /** Returns why: an {@link ApiException} from the exchange, a {@link FilterException} from the local check, or another cause. */
        public NotExecutedException reason() {
            return reason;
        }

        /** Returns what became of the order that was to be modified or cancelled, if that was found out. It may have filled. */
        public Optional<OrderState> order() {
            return Optional.ofNullable(order);
        }

        /** Tells whether the reply was lost. The answer is then an inference from lookups, and not the exchange's own word. */
        public boolean wasSettled() {
            return settled;
        }

        @Override
        public OrderState orElseThrow() {
            throw reason;
        }

        @Override
        public String toString() {
            return "Not done: " + reason.getMessage();
        }
    }

    /** The change may have been made. Do not send it again: give {@link #pending()} to {@link Trading#settle} later. */
    public static final class Unknown extends Outcome {
        private final OutcomeUnknownException reason;
        private final PendingChange pending;

        Unknown(OutcomeUnknownException reason, PendingChange pending) {
            this.reason = reason;
            this.pending = pending;
        }

        /** Returns what happened, and why it could not be settled. */
        public OutcomeUnknownException reason() {
            return reason;
        }

        /** Returns what is needed to settle it later, in this process or another. */
        public PendingChange pending() {
            return pending;
        }

        @Override
        public OrderState orElseThrow() {
            throw reason;
        }

        @Override
        public String toString() {
            return "Unknown: " + reason.getMessage();
        }
    }
}
