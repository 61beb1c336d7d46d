package io.github.binancefutures.risk;

import io.github.binancefutures.model.SymbolBrackets;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** A symbol's maintenance margin, by the position's value in the margin asset. */
record Brackets(List<Tier> tiers) {
    record Tier(BigDecimal floor, BigDecimal rate, BigDecimal deduction) {}

    static Brackets of(SymbolBrackets row) {
        return new Brackets(row.brackets().stream()
                .map(bracket -> new Tier(
                        bracket.notionalFloor().or(bracket::baseQuantityFloor).orElse(BigDecimal.ZERO),
                        bracket.maintenanceMarginRate(),
                        bracket.maintenanceAmount()))
                .sorted(Comparator.comparing(Tier::floor))
                .toList());
    }

    Tier at(BigDecimal value) {
        Tier found = tiers.get(0);
        for (Tier tier : tiers) {
            found = tier.floor().compareTo(value) <= 0 ? tier : found;
        }
        return found;
    }

    BigDecimal maintenance(BigDecimal value) {
        Tier tier = at(value);
        return value.multiply(tier.rate()).subtract(tier.deduction());
    }
}
