package io.github.binancefutures.trading;

import io.github.binancefutures.model.Contract;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.rules.Filters;
import java.math.BigDecimal;
import java.util.List;

/**
 * The filters of one symbol at one moment: check an order, round it, or size it by notional. Immutable.
 *
 * <p>The check reports only what the exchange is sure to refuse. Margin, the number of open orders and the symbol's status are left to it.
 */
public final class SymbolRules {
    private final Filters filters;

    SymbolRules(Filters filters) {
        this.filters = filters;
    }

    /** Returns the rules of a contract that you have read yourself. {@link Trading#rules} keeps them fresh for you. */
    public static SymbolRules of(Contract contract) {
        return new SymbolRules(new Filters(contract));
    }

    /** Returns all that the exchange says about the symbol. */
    public Contract contract() {
        return filters.contract();
    }

    /** Returns the step between prices; zero if there is none. */
    public BigDecimal tickSize() {
        return filters.tickSize();
    }

    /** Returns the step between the quantities of limit orders; zero if there is none. */
    public BigDecimal stepSize() {
        return filters.stepSize();
    }

    /** Returns the filters that an order breaks, apart from those that depend on the mark price. Empty if it breaks none. */
    public List<FilterViolation> check(OrderRequest order) {
        return FilterViolation.of(filters.check(order.ticket()));
    }

    /** Like {@link #check(OrderRequest)}, and also checks a limit price against the band, and a market order's notional. */
    public List<FilterViolation> check(OrderRequest order, BigDecimal markPrice) {
        return FilterViolation.of(filters.check(order.ticket(), Wire.positive("markPrice", markPrice)));
    }

    /**
     * Returns the order with each value moved to a step: the quantity down, the prices of a purchase down, and those of a sale up. So it is
     * never larger, and never at a worse price. A value beyond a minimum or maximum stays as it is, and fails the check.
     */
    public OrderRequest round(OrderRequest order) {
        return new OrderRequest(filters.round(order.ticket()));
    }

    /**
     * Returns the largest quantity on a step that is worth no more than a notional; zero if the minimum is worth more.
     *
     * @param notional in the quote asset: USDT for BTCUSDT, and US dollars for an inverse contract such as BTCUSD_PERP
     * @param price what one unit of the base asset costs. An inverse contract is worth a fixed sum, whatever this is
     */
    public BigDecimal quantityFor(BigDecimal notional, BigDecimal price) {
        return filters.quantityFor(notional, price);
    }

    /** Returns what a quantity is worth at a price, in the quote asset. */
    public BigDecimal notional(BigDecimal quantity, BigDecimal price) {
        return filters.notional(quantity, price);
    }

    @Override
    public String toString() {
        return "SymbolRules{" + contract().symbol() + ", tickSize=" + Wire.number(tickSize()) + ", stepSize="
                + Wire.number(stepSize()) + "}";
    }
}
