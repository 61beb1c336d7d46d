package io.github.binancefutures.mock.internal.pipeline;

import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.engine.Refusal;
import io.github.binancefutures.mock.internal.faults.Fault;
import io.github.binancefutures.mock.internal.faults.FaultKind;
import io.github.binancefutures.mock.internal.spec.ErrorCodes;
import io.github.binancefutures.mock.internal.spec.Limit;

/** What a client sees when a fault decides how its request ends. */
final class FaultReplies {
    private static final int UNAVAILABLE = 503;
    private static final String PROXY_ADDRESS = "10.119.137.12";

    private FaultReplies() {}

    /** Returns whether the request goes on behind the reply that the client sees. */
    static boolean letsThrough(Fault fault) {
        return fault.kind() == FaultKind.LOSE_REPLY
                || fault.kind().executesLater()
                || ((fault.kind().hidesOutcome() || fault.kind().mayMislead()) && fault.executed());
    }

    static Reply of(Fault fault, Market market, RateLimits limits, long now) {
        long until = now + fault.duration().toMillis();
        return switch (fault.kind()) {
            case LOSE_REQUEST, LOSE_REPLY -> Reply.lost();
            case EXECUTE_LATE, EXECUTE_PAST_WINDOW, TIMEOUT ->
                Reply.refusal(408, market, ErrorCodes.refusal("TIMEOUT"));
            case UNKNOWN_ERROR ->
                Reply.refusal(
                        UNAVAILABLE,
                        market,
                        new Refusal("UNKNOWN_ERROR", "Unknown error, please check your request or try again later."));
            case SERVICE_UNAVAILABLE ->
                Reply.refusal(UNAVAILABLE, market, new Refusal("UNKNOWN_ERROR", "Service Unavailable."));
            case INTERNAL_ERROR -> Reply.refusal(UNAVAILABLE, market, ErrorCodes.refusal("DISCONNECTED"));
            case THROTTLED -> Reply.refusal(UNAVAILABLE, market, ErrorCodes.refusal("REQUEST_THROTTLED"));
            case BAD_GATEWAY -> Reply.page(502, "Bad Gateway");
            case FIREWALL -> Reply.page(403, "Forbidden");
            case RATE_LIMIT -> RateLimits.tooManyRequests(market, limits.limit(Limit.WEIGHT), until);
            case ORDER_LIMIT -> RateLimits.tooManyRequests(market, limits.limit(Limit.ORDERS), until);
            case BAN -> RateLimits.banned(market, until);
            case PROXY_BAN -> RateLimits.banned(market, PROXY_ADDRESS, until);
            case REFUSE -> {
                Refusal refusal = ErrorCodes.refusal(ErrorCodes.nameOf(market, fault.error()));
                yield fault.status() == 0
                        ? Reply.refusal(market, refusal)
                        : Reply.refusal(fault.status(), market, refusal);
            }
            default -> throw new IllegalArgumentException(fault.kind() + " does not decide how a request ends");
        };
    }
}
