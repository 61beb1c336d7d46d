package io.github.binancefutures.trading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.binancefutures.model.Contract;
import io.github.binancefutures.model.FilterType;
import io.github.binancefutures.model.Side;
import io.github.binancefutures.model.SymbolFilter;
import io.github.binancefutures.trading.internal.orders.Wire;
import io.github.binancefutures.trading.internal.rules.Filters;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolRulesTest {
    private static final String SYMBOL = "ABCUSDT";
    private static final SymbolRules RULES = SymbolRules.of(Contract.builder()
            .symbol(SYMBOL)
            .filters(List.of(
                    SymbolFilter.builder()
                            .filterType(FilterType.PRICE_FILTER)
                            .minPrice(number("1"))
                            .maxPrice(number("1000"))
                            .tickSize(number("0.25"))
                            .build(),
                    lots(FilterType.LOT_SIZE, "0.01", "500"),
                    lots(FilterType.MARKET_LOT_SIZE, "0.1", "50"),
                    SymbolFilter.builder()
                            .filterType(FilterType.MIN_NOTIONAL)
                            .minNotional(number("20"))
                            .build(),
                    SymbolFilter.builder()
                            .filterType(FilterType.PERCENT_PRICE)
                            .multiplierUp(number("1.05"))
                            .multiplierDown(number("0.95"))
                            .build(),
                    SymbolFilter.builder()
                            .filterType(FilterType.of("NEXT_YEARS_FILTER"))
                            .build()))
            .build());

    @ParameterizedTest
    @CsvSource({
        "1, 100.3, PRICE_FILTER, 100.25, 100.5",
        "50, 0.75, PRICE_FILTER, , 1",
        "1, 1000.25, PRICE_FILTER, 1000, ",
        "1.005, 100, LOT_SIZE, 1, 1.01",
        "501, 100, LOT_SIZE, 500, ",
        "0.66, 30, MIN_NOTIONAL, , 0.67"
    })
    void aViolationNamesTheFilterAndTheNearestValues(
            BigDecimal quantity, BigDecimal price, String filter, BigDecimal below, BigDecimal above) {
        assertThat(RULES.check(OrderRequest.limit(SYMBOL, Side.BUY, quantity, price)))
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.filter().value()).isEqualTo(filter);
                    assertThat(violation.nearestBelow().map(Wire::number))
                            .isEqualTo(Optional.ofNullable(below).map(Wire::number));
                    assertThat(violation.nearestAbove().map(Wire::number))
                            .isEqualTo(Optional.ofNullable(above).map(Wire::number));
                });
    }

    @Test
    void marketOrdersHaveTheirOwnLots() {
        assertThat(RULES.check(OrderRequest.market(SYMBOL, Side.BUY, number("1.01"))))
                .extracting(FilterViolation::filter)
                .containsExactly(FilterType.MARKET_LOT_SIZE);
        assertThat(new Filters(RULES.contract()).marketOrderSizes(number("120.3")))
                .extracting(Wire::number)
                .containsExactly("50", "50", "20.3");
    }

    @Test
    void aClosingOrderMayBeUnderTheMinimumNotional() {
        assertThat(RULES.check(OrderRequest.limit(SYMBOL, Side.SELL, number("0.01"), number("100"))
                        .closing()))
                .isEmpty();
    }

    @Test
    void theBandBindsOnlyTheAggressiveSideAndOnlyWithAMarkPrice() {
        OrderRequest dear = OrderRequest.limit(SYMBOL, Side.BUY, BigDecimal.ONE, number("110"));

        assertThat(RULES.check(dear)).isEmpty();
        assertThat(RULES.check(dear, number("101")).get(0).nearestBelow().orElseThrow())
                .isEqualByComparingTo("106");
        assertThat(RULES.check(OrderRequest.limit(SYMBOL, Side.SELL, BigDecimal.ONE, number("110")), number("101")))
                .isEmpty();
    }

    @Test
    void roundingIsNeverToALargerSizeOrAWorsePrice() {
        assertThat(RULES.round(
                        OrderRequest.stopLimit(SYMBOL, Side.BUY, number("1.019"), number("99.99"), number("100.49"))))
                .isEqualTo(OrderRequest.stopLimit(SYMBOL, Side.BUY, number("1.01"), number("99.75"), number("100.25")));
        assertThat(RULES.round(
                        OrderRequest.trailingStop(SYMBOL, Side.SELL, number("1.19"), BigDecimal.ONE, number("100.01"))))
                .isEqualTo(
                        OrderRequest.trailingStop(SYMBOL, Side.SELL, number("1.1"), BigDecimal.ONE, number("100.25")));
    }

    @Test
    void roundingDoesNotBringAValueIntoRange() {
        OrderRequest outside = OrderRequest.limit(SYMBOL, Side.BUY, number("0.004"), number("2000"));

        assertThat(RULES.round(outside)).isEqualTo(outside);
    }

    @Test
    void aNotionalIsNeverExceeded() {
        assertThat(RULES.quantityFor(number("100"), number("33"))).isEqualByComparingTo("3.03");
        assertThat(RULES.quantityFor(number("1"), number("900"))).isZero();
    }

    @Test
    void senselessOrdersAreRefusedWhereTheyAreMade() {
        assertThatThrownBy(() -> OrderRequest.market(SYMBOL, Side.BUY, BigDecimal.ZERO))
                .hasMessageContaining("quantity must be above zero");
        assertThatThrownBy(() -> OrderRequest.market(SYMBOL, Side.BUY, number("1E+999999999")))
                .hasMessageContaining("digits");
        assertThatThrownBy(() ->
                        OrderRequest.market(SYMBOL, Side.BUY, BigDecimal.ONE).postOnly())
                .hasMessageContaining("limit price");
        assertThatThrownBy(() -> RULES.check(OrderRequest.market("XYZUSDT", Side.BUY, BigDecimal.ONE)))
                .hasMessageContaining("XYZUSDT");
    }

    private static SymbolFilter lots(FilterType type, String step, String maximum) {
        return SymbolFilter.builder()
                .filterType(type)
                .minQuantity(number(step))
                .stepSize(number(step))
                .maxQuantity(number(maximum))
                .build();
    }

    private static BigDecimal number(String text) {
        return new BigDecimal(text);
    }
}
