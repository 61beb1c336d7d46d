package io.github.binancefutures.risk;

import io.github.binancefutures.trading.internal.orders.PositionSnapshot;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * A position with all that its margin depends on.
 *
 * @param isolatedWallet null under cross margin
 * @param correction by how much the exchange last stated a higher maintenance margin than the brackets give
 */
record Valuation(
        PositionSnapshot position,
        Instrument instrument,
        Brackets brackets,
        BigDecimal mark,
        @Nullable BigDecimal isolatedWallet,
        BigDecimal correction) {
    private static final int SCALE = 8;

    static BigDecimal rounded(BigDecimal amount) {
        return amount.setScale(SCALE, RoundingMode.HALF_EVEN);
    }

    BigDecimal profit() {
        return instrument.profit(position, mark);
    }

    BigDecimal maintenance() {
        return brackets.maintenance(instrument.marginValue(position.quantity(), mark))
                .add(correction)
                .max(BigDecimal.ZERO);
    }
}
