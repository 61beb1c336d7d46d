package io.github.binancefutures.mock.internal.faults;

import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import io.github.binancefutures.mock.internal.spec.RestSpec;
import java.time.Duration;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * One instruction to fail.
 *
 * @param target an operation id or, for a socket fault, a stream name; null for all
 * @param market null for both
 * @param times how often it strikes before it is used up
 * @param rate the chance that it strikes when it could
 * @param duration zero for a kind that has none
 * @param executed whether a request is carried out behind a reply that hides the outcome
 * @param error the name or code that {@link FaultKind#REFUSE} answers with; otherwise empty
 * @param status the HTTP status of that error; zero for its usual one
 */
public record Fault(
        FaultKind kind,
        @Nullable String target,
        @Nullable Market market,
        long times,
        double rate,
        Duration duration,
        boolean executed,
        String error,
        int status) {

    /** The value of {@code times} for a fault that is never used up. */
    public static final long ENDLESS = Long.MAX_VALUE;

    private static final Duration LONGEST = Duration.ofDays(3);

    public Fault {
        if (times < 1) {
            throw new IllegalArgumentException("times is " + times + ". Give 1 or more.");
        }
        if (!(rate > 0 && rate <= 1)) {
            throw new IllegalArgumentException("rate is " + rate + ". Give a share above 0 and up to 1, such as 0.1.");
        }
        if (duration.abs().compareTo(LONGEST) > 0 || (duration.isNegative() && kind != FaultKind.CLOCK_SKEW)) {
            throw new IllegalArgumentException(
                    "The duration of " + kind.id() + " is " + duration + ". Give one between zero and three days.");
        }
        if (kind == FaultKind.REFUSE) {
            ErrorCodes.nameOf(Market.USDM, error);
        }
        if (status != 0 && (status < 400 || status > 599)) {
            throw new IllegalArgumentException("status is " + status + ". Give that of an error, from 400 to 599.");
        }
        if (kind == FaultKind.DEAF_USER_STREAM && target != null) {
            KeyForm.requireTarget(target);
        }
        if (target != null && kind.group() != FaultKind.Group.SOCKET) {
            target = RestSpec.bundled().operationId(target);
        }
    }

    /** Returns whether chance decides when it strikes. If not, it strikes at the first opportunities. */
    public boolean isRandom() {
        return rate < 1;
    }

    /** Returns whether it is meant for something in this market that goes by one of these names. */
    public boolean aimsAt(Market where, Collection<String> names) {
        return (market == null || market == where)
                && (target == null || names.stream().anyMatch(target::equalsIgnoreCase));
    }
}
