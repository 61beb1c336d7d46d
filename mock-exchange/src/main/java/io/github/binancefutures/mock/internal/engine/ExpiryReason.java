package io.github.binancefutures.mock.internal.engine;

/** Why the exchange ended an order. */
public enum ExpiryReason {
    NONE(0),
    SELF_TRADE(1),
    IOC_REMAINDER(2),
    REDUCE_ONLY(4),
    LIQUIDATION(5),
    DELIVERY(7),
    MARKET_REMAINDER(9),
    FOK_NOT_FILLABLE(10),
    POST_ONLY(11);

    private final int code;

    ExpiryReason(int code) {
        this.code = code;
    }

    /** Returns the number that an order event carries. */
    public int code() {
        return code;
    }
}
