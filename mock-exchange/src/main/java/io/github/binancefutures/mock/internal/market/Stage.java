package io.github.binancefutures.mock.internal.market;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.binancefutures.mock.internal.engine.Exchange;
import io.github.binancefutures.mock.internal.engine.FillRules;
import io.github.binancefutures.mock.internal.engine.Market;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Where a {@link MarketSource} plays.
 *
 * @param lister lists a symbol from its {@code exchangeInfo} entry
 * @param hasGivenFilters tells whether the user listed a symbol, rather than the mock by default
 * @param notices takes what the user should be told about the start
 */
public record Stage(
        Exchange exchange,
        FillRules rules,
        BiConsumer<Market, JsonNode> lister,
        Predicate<String> hasGivenFilters,
        Consumer<String> notices) {}
