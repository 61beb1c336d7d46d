package io.github.binancefutures.conformance.sweep;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.MockSymbol;
import io.github.binancefutures.model.Side;
import java.math.BigDecimal;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Moves the traded contract, so that resting orders fill in parts and stops fire. */
final class Prices {
    private final Plan plan;
    private final MockSymbol symbol;
    private final RandomGenerator dice;
    private long price = 65_000;

    Prices(Plan plan, MockExchange exchange, RandomGenerator dice) {
        this.plan = plan;
        this.symbol = exchange.symbol(plan.symbol());
        this.dice = dice;
    }

    /** Returns a price some dollars to the side of the market at which an order of this side would rest. */
    BigDecimal away(Side side, int dollars) {
        return BigDecimal.valueOf(price + (side.equals(Side.BUY) ? -dollars : dollars));
    }

    void step() {
        int move = dice.nextInt(-20, 21);
        price += move;
        if (plan.thinBook()) {
            quote(dice.nextInt(1, 6));
        }
        BigDecimal size = plan.lots(dice.nextInt(1, 4));
        if (move < 0) {
            symbol.sell(BigDecimal.valueOf(price), size);
        } else {
            symbol.buy(BigDecimal.valueOf(price), size);
        }
    }

    /** Leaves the price where it is, with a book that takes any position. */
    void rest() {
        quote(10_000);
    }

    private void quote(int lots) {
        symbol.setBook(Map.of(away(Side.BUY, 1), plan.lots(lots)), Map.of(away(Side.SELL, 1), plan.lots(lots)));
    }
}
