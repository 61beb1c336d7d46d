package io.github.binancefutures.risk;

import io.github.binancefutures.runtime.NotExecutedException;
import io.github.binancefutures.runtime.internal.Failure;

/** An order or a modification was not sent, because of a limit or a halt of this client. The message gives the figures. */
public final class RiskLimitException extends NotExecutedException {
    private static final long serialVersionUID = 1L;

    /** What stood in the way. More may be added. */
    public enum Reason {
        /** See {@link RiskLimits#maxOrderQuantity}. */
        ORDER_QUANTITY,
        /** See {@link RiskLimits#maxOrderNotional}. */
        ORDER_NOTIONAL,
        /** See {@link RiskLimits#maxPosition} and {@link RiskLimits#maxPositionNotional}. */
        POSITION,
        /** See {@link RiskLimits#maxExposure}. */
        EXPOSURE,
        /** See {@link RiskLimits#maxDistanceFromMark}. */
        DISTANCE_FROM_MARK,
        /** See {@link RiskLimits#maxOrdersPerMinute}. */
        ORDER_RATE,
        /** Trading is halted, by hand or by {@link RiskLimits#maxDailyLoss}. */
        HALTED,
        /** The order cannot be judged, as when the account is out of sync or a mark price is stale. */
        CANNOT_JUDGE
    }

    private final Reason reason;

    RiskLimitException(String operationId, Reason reason, String problem) {
        super(new Failure(operationId, "was not sent: " + problem, advice(reason))
                .worthRetrying(reason == Reason.ORDER_RATE || reason == Reason.CANNOT_JUDGE));
        this.reason = reason;
    }

    /** Returns what stood in the way. */
    public Reason reason() {
        return reason;
    }

    private static String advice(Reason reason) {
        return switch (reason) {
            case ORDER_QUANTITY, ORDER_NOTIONAL, DISTANCE_FROM_MARK -> "Check the order, or raise the limit.";
            case POSITION, EXPOSURE -> "Send less, cancel open orders, or raise the limit.";
            case ORDER_RATE -> "Wait, or raise the limit.";
            case HALTED -> "Only cancels and closing orders are sent until RiskGuard.resume().";
            case CANNOT_JUDGE -> "Meanwhile, cancels and closing orders are still sent.";
        };
    }
}
