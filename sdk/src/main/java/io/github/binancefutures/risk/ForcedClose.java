package io.github.binancefutures.risk;

import java.util.Optional;
import java.util.stream.Stream;

/** Why the exchange closed a position by an order of its own. More may be added. */
public enum ForcedClose {
    /** The margin was used up. */
    LIQUIDATION,
    /** Auto-deleveraging: it was closed against another account's bankrupt position. */
    DELEVERAGING,
    /** The contract was delivered or delisted. */
    SETTLEMENT;

    /** Recognises such an order by its client id, wherever that comes from. Empty for any other order. */
    public static Optional<ForcedClose> of(String clientOrderId) {
        if (clientOrderId.startsWith("autoclose-")) {
            return Optional.of(LIQUIDATION);
        }
        if (clientOrderId.startsWith("adl_autoclose")) {
            return Optional.of(DELEVERAGING);
        }
        return Stream.of("settlement_autoclose-", "delivery_autoclose-", "delivery-")
                        .anyMatch(clientOrderId::startsWith)
                ? Optional.of(SETTLEMENT)
                : Optional.empty();
    }
}
