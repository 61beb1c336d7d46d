package io.github.binancefutures.mock.internal.replay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.engine.Market;
import io.github.binancefutures.mock.internal.history.RecordedSymbol;
import io.github.binancefutures.mock.internal.operations.Venue;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the symbols that a recording has and the mock lacks, and funds the default account to trade them. */
final class MissingSymbols {
    private static final BigDecimal STARTING_BALANCE = new BigDecimal("100000");
    private static final Pattern NAME =
            Pattern.compile("(?<pair>(?<base>.+?)(?<quote>USDT|USDC|BUSD|BTC)?)(?<delivery>_.+)?");
    private static final String NO_REAL_LIMIT = "1000000000000";

    private MissingSymbols() {}

    static void list(Survey survey, Venue venue) {
        for (Market market : Market.values()) {
            JsonNode listed =
                    venue.call(market, "getExchangeInfo", null, Map.of()).path("symbols");
            Set<String> assets = new HashSet<>(listed.findValuesAsText("marginAsset"));
            for (RecordedSymbol symbol : survey.symbols().values()) {
                if (symbol.market == market
                        && venue.marketView().contract(symbol.name).isEmpty()) {
                    JsonNode entry = survey.entry(symbol.name)
                            .orElseGet(() -> inferEntry(symbol, listed.get(0).deepCopy()));
                    venue.control().listSymbols(market, entry);
                    String asset = entry.path("marginAsset").asText();
                    if (assets.add(asset)) {
                        venue.control().deposit(Venue.DEFAULT_ACCOUNT, market, asset, STARTING_BALANCE);
                    }
                }
            }
        }
    }

    /** Turns another symbol's entry into this one's, with the tick and lot that its recorded numbers show. */
    private static JsonNode inferEntry(RecordedSymbol symbol, ObjectNode entry) {
        Matcher name = NAME.matcher(symbol.name);
        if (!name.matches()) {
            throw new IllegalArgumentException("Cannot make up rules for " + symbol.name + ". List it in a scenario.");
        }
        boolean perpetual =
                name.group("delivery") == null || name.group("delivery").equals("_PERP");
        entry.put("symbol", symbol.name)
                .put("pair", name.group("pair"))
                .put("contractType", perpetual ? "PERPETUAL" : "CURRENT_QUARTER")
                .put("pricePrecision", symbol.priceDecimals())
                .put("quantityPrecision", symbol.quantityDecimals());
        if (symbol.market == Market.COINM) {
            String coin = name.group("pair").replaceFirst("USD$", "");
            entry.put("baseAsset", coin).put("marginAsset", coin).put("contractSize", coin.equals("BTC") ? 100 : 10);
        } else {
            String quote = Objects.requireNonNullElse(name.group("quote"), "USDT");
            entry.put("baseAsset", name.group("base")).put("quoteAsset", quote).put("marginAsset", quote);
        }
        String tick = BigDecimal.ONE.movePointLeft(symbol.priceDecimals()).toPlainString();
        String lot = BigDecimal.ONE.movePointLeft(symbol.quantityDecimals()).toPlainString();
        for (JsonNode each : entry.path("filters")) {
            ObjectNode filter = (ObjectNode) each;
            if (filter.has("tickSize")) {
                filter.put("tickSize", tick).put("minPrice", tick).put("maxPrice", NO_REAL_LIMIT);
            } else if (filter.has("stepSize")) {
                filter.put("stepSize", lot).put("minQty", lot).put("maxQty", NO_REAL_LIMIT);
            } else if (filter.has("notional")) {
                filter.put("notional", "5");
            }
        }
        return entry;
    }
}
